- id: 1.4-order2-barycentric
  title: Barycentric coordinates for the second-order hypercycle
  at: [(1.20), (1.19)]
  kind: formula
  topic: dynamics
  statement: 'Barycentric coordinates reduce (1.19), $\dot u_i = u_i(k_i k_{i-1} u_{i-1} u_{i-2} - f)$, to the equivalent system $\dot v_i = v_i(v_{i-1} v_{i-2} - f)$.'
  uses: [1.2-hypercycle-barycentric]
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [index-sums, smt]}
  reading: 'As for the ordinary hypercycle, $v_i = k_{i+1}u_i/R$ with $R = \sum k_{j+1}u_j$. The two systems have the same orbits, and their speeds differ by the factor $R^2$.'
  cites: ['the theorem on changes of time']
  argument: 'The map has the proved inverse, so it is a smooth change of coordinates on the simplex. It takes the field to $R^2$ times that of (1.20), and $R > 0$. A positive factor changes the speed along the orbits and nothing else.'

- id: 1.4-order2-unique-equilibrium
  title: The second-order hypercycle has one interior rest point
  at: [Proposition 1.4.1]
  kind: theorem
  topic: equilibria
  statement: 'For odd $n \ge 5$, the only rest point of the second-order hypercycle is $u_i = 1/n$.'
  uses: [1.4-order2-barycentric]
  verdict: holds
  strength: sampled
  proof: {scope: bounded, methods: [index-sums, polynomials, smt], sizes: [5, 7, 9, 11]}
  reading: 'As in the proof, the system is (1.20) and the rest point is interior.'
  argument: 'For every $n$ it is proved that the centre is at rest, and that an interior rest point has $v_i = v_{i-2}$. When $n$ is odd, steps of two reach every species, so all shares are equal. That last step is machine-checked only at the sizes shown.'

- id: 1.4-order2-stability
  title: The second-order hypercycle is stable for five species only
  at: [Proposition 1.4.1]
  kind: theorem
  topic: eigenvalues
  statement: 'For odd $n \ge 5$, the centre of (1.20) is asymptotically stable when $n = 5$. When $n > 5$ it is unstable, with eigenvalues of positive real part.'
  uses: [1.4-order2-jacobian]
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [index-sums, polynomials, smt]}
  cites: ['the diagonalisation of circulants by roots of unity', 'the principle of linearised stability']
  argument: 'Along the simplex the Jacobian is proved to be $(Jx)_i = (x_{i-1} + x_{i-2})/n^2$. So its eigenvalues there are $(r + r^2)/n^2$, for the $n$-th roots of unity $r \ne 1$. With $c$ the real part of $r$, which exceeds $-1$ for odd $n$, theirs is proved to have the sign of $c - 1/2$. The greatest $c$ is $\cos(2\pi/n)$, which is below $1/2$ for $n = 5$ and above it for $n \ge 7$.'

- id: 1.4-order2-jacobian
  title: The Jacobian of the second-order hypercycle
  at: [Proof of Proposition 1.4.1]
  kind: formula
  topic: eigenvalues
  statement: 'At the centre, the Jacobian of (1.20) is $-1/n^3$ times the circulant with the first row $(3, \dots, 3, 3-n, 3-n)$. Its eigenvalues are $-(3 + 3r + \dots + (3-n)r^{n-2} + (3-n)r^{n-1})/n^3$, where $r$ runs through the $n$-th roots of unity.'
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [index-sums]}
  cites: ['the diagonalisation of circulants by roots of unity']
  argument: 'The Jacobian is proved to be the printed circulant. A circulant with the first row $c$ has the eigenvalues $\sum_k c_kr^k$, where $r$ runs through the $n$-th roots of unity.'

- id: 1.4-order2-limit-cycle
  number: Q2
  title: The second-order hypercycle may have a limit cycle
  at: [Remark 1.4.2]
  kind: remark
  topic: dynamics
  statement: 'Simulations suggest that for $n > 5$ the second-order hypercycle may have a stable limit cycle.'
  uses: [1.4-order2-stability]
  see: [1.4-order2-cycle-proved]
  verdict: open
  strength: sampled
  reading: '$n$ is odd, as in Proposition 1.4.1 just before.'
  why: 'The book offers this as a conjecture, and it is right for $n = 7$, 9, 11, 13 and 15: there we prove, in interval arithmetic, that a stable limit cycle exists. For odd $n$ in general we have no proof.'

- id: 1.4-order2-cycle-proved
  title: The second-order hypercycle has a stable limit cycle for odd sizes from 7 to 15
  at: ['Section 1.4, on Remark 1.4.2']
  kind: theorem
  topic: dynamics
  addition: true
  headline: 'The second-order hypercycle does have a stable limit cycle, for every odd $n$ from 7 to 15. The proof is computer-assisted, in interval arithmetic. The book leaves this open, and we found no published proof; for odd $n$ in general it stays open. The same code proves the cycles of the ordinary hypercycle with 5, 6 and 7 species, and of Example 3 of chapter 2 with $\mu = 1/2$.'
  statement: 'For $n = 7$, 9, 11, 13 and 15, the system (1.20), $\dot v_i = v_i(v_{i-1}v_{i-2} - f)$, has an orbitally asymptotically stable closed orbit inside the simplex. It is a rotating wave, $v_{i+1}(t) = v_i(t - T/n)$, with the least period $T = 220.2537\ldots$, $445.8482\ldots$, $771.3701\ldots$, $1214.4511\ldots$ and $1789.5368\ldots$ in turn. Its Floquet multipliers, but for a single 1, have modulus below $1/2$.'
  verdict: holds
  strength: numerical
  proof: {scope: bounded, methods: [intervals], sizes: [7, 9, 11, 13, 15]}
  argument: |
    The book leaves this open, and we found no published proof. Our search was small, and we have not seen the work of Safro that section 3.5 cites. The proof is computer-assisted: each inequality below is checked on intervals of doubles, rounded outward after every operation. The tables under Evidence give the seed $(c, \tau)$, the radius $\rho$, the order and the step.

    The map. Let $F$ be the field, $\varphi$ its flow, and $S$ the shift, $(Sv)_{i+1} = v_i$. For $s$ in the cube $B = [-\rho, \rho]^{n-1}$ put $v_i = c_i(1 + s_i)$ for $i \ge 2$, and let $v_1$ make the sum 1. With $w_i = F_i(c)/c_i$ for $i \ge 2$ and $l \approx -w/|w|^2$, let $G(s)$ be the coordinates $s$ of $$S^{-1}\varphi\bigl(\tau + (l, s),\ v\bigr).$$

    The enclosures. Each step finds a box $W$ that holds, strictly inside it, the starts plus $[0, h]\,F(W)$, for the equation together with its variational equation. No solution leaves $W$ during the step, so Taylor's remainder can be evaluated on it. The mean value theorem carries the set of starts along. This encloses $G(0)$, and $DG$ over all of $B$.

    Existence. All the starts lie inside the simplex. With $Y$ an approximate inverse of $DG - I$, Krawczyk's box $$K = -Y\,G(0) + \bigl(I - Y(DG - I)\bigr)B$$ lies strictly inside $B$. So $G$ has a fixed point $s$ in $K$. Since $F$ commutes with $S$, its orbit closes after $T = n\,(\tau + (l, s))$. Some component of $F$ has no zero on the first box $W$, so this is no rest point, and it does not return during the first step. No later box $W$, and no shift of one, meets the starts up to the time $T/2$. So $T$ is the least period.

    Stability. The multipliers other than the trivial 1 are $n$-th powers of eigenvalues of $DG$. So they are at most $\|DG^q\|_\infty^{n/q}$, and we take the best $q$ of $1, 2, 4, \dots, 1024$. That is below 1, and the theorem of Andronov and Witt gives the stability.

    What this leans on: the existence and uniqueness of solutions, Taylor's theorem, Brouwer's fixed-point theorem, which is behind Krawczyk's test, and the theorem of Andronov and Witt. It trusts Java's floating-point arithmetic, and our own interval code, which is model-written.

    Other rates. Barycentric coordinates take (1.19) with any positive rates to (1.20) with another clock. So the cycle and its stability carry over, and to the bi-hypercycle (3.22), which is the same system. The periods and the symmetry do not. Nothing here shows that the cycle is the only one, or that it attracts distant orbits.

- id: 1.4-order2-permanence
  title: The second-order hypercycle is permanent exactly for odd sizes
  at: ['Section 1.4, on (1.20)']
  kind: theorem
  topic: permanence
  addition: true
  headline: 'The second-order hypercycle is permanent for every odd $n$, as the book cites from Safro, and for no even $n$. This rests on the sufficient half of Theorem 1.3.2 and on a written argument, whose algebra the checks prove.'
  statement: 'For $n \ge 3$, the system (1.20), $\dot v_i = v_i(v_{i-1}v_{i-2} - f)$, is permanent if and only if $n$ is odd.'
  uses: [1.3-criterion-sufficient]
  see: [3.5-permanent-odd-n, 1.4-order2-even-sizes]
  verdict: holds
  strength: sampled
  reading: 'Permanence has one lower bound $\delta_0$ for all interior orbits.'
  unproved: 'the count of the species in step 2, the use of Theorem 1.3.2, the passage back from $z$ to $v$, and step 5 beyond $n = 8$.'
  argument: |
    Step 1: the fitnesses obey a linear replicator equation. Put $y_i = v_{i-1}v_{i-2}$, $Y = \sum y_i$ and $z = y/Y$. Then $\dot y_i = y_i(y_{i-1} + y_{i-2} - 2f)$. So on the clock $d\theta = Y\,dt$, $$z_i' = z_i(z_{i-1} + z_{i-2} - \phi),$$ where $\phi$ is the mean fitness $\sum z_i(z_{i-1} + z_{i-2})$.

    Step 2: at a boundary rest point of that equation, $\phi \le 2/(n+1)$ for odd $n$. If two neighbours are absent, the next species that is present has the fitness 0, so $\phi = 0$. Otherwise each gap is a single species. The first species after a gap has as its fitness the share of the last one before it, so the last of every run has the share $\phi$. A second species in a run has as its fitness the share of the first, which is then $\phi$ too. A third would have a fitness above $\phi$, so there is none. Thus every species present has the share $\phi$, and at least $(n+1)/2$ are present.

    Step 3: $z$ is permanent. The fitnesses $z_{i-1} + z_{i-2}$ add up to 2. So the centre earns $2/n > \phi$ against every boundary rest point, and meets the criterion of Theorem 1.3.2.

    Step 4: so is $v$. For odd $n$, the ratios $v_{i+2}/v_i = z_{i+3}/z_{i+2}$ link all the species. So $v$ is a continuous function of $z$ inside the simplex, and keeps to a compact part of the interior where $z$ does. Were $\theta$ bounded, $z$ would keep to such a part, and $Y$ would have a positive lower bound. So $\theta \to \infty$.

    Step 5: even $n$. Every state $(a, b, a, b, \dots)$ has equal fitnesses, and is at rest. These states come as near to the boundary as we like.

    What this leans on. The one theorem used is the "if" half of Theorem 1.3.2. The argument is model-written, and no machine has checked it as a whole. The checks prove its algebra, and confirm step 2 with the exact solver for odd $n$ up to 11. The book cites Safro for odd $n \ge 5$; we have not seen that work.

- id: 1.4-order2-even-sizes
  title: The second-order hypercycle of even size has no limit cycle
  at: ['Section 1.4, on Remark 1.4.2']
  kind: theorem
  topic: dynamics
  addition: true
  headline: 'For even $n$ the second-order hypercycle has no isolated closed orbit, and so no limit cycle, though a simulation can look just like one. For $n = 6$ it has no closed orbit at all. These rest on written arguments, whose algebra the checks prove.'
  statement: 'For even $n \ge 4$, every closed orbit of (1.20), $\dot v_i = v_i(v_{i-1}v_{i-2} - f)$, has others as near to it as we like. So none is orbitally asymptotically stable.'
  see: [1.4-order2-limit-cycle, 3.5-limit-cycle, 1.4-order2-six-species]
  verdict: holds
  strength: sampled
  reading: 'A closed orbit is not a rest point. The book speaks of odd $n$, so this is no erratum.'
  unproved: 'the passage from the identities to closed orbits, and step 3.'
  argument: |
    Step 1: no closed orbit lies on the boundary. Let $v_j = 0$ on one. Then $\dot v_{j+1} = -f\,v_{j+1}$, with $f \ge 0$. A periodic share cannot only fall, so $v_{j+1} = 0$ or $f = 0$ throughout. If $f = 0$, no share falls, and the state is at rest. So $v_{j+1} = 0$, and so on round the cycle, which is absurd. This holds for every $n$.

    Step 2: a symmetry. Multiply every second share by $L > 0$, and divide all by their new sum $R$. Each fitness is a product of two neighbours, so each is multiplied by $L/R^2$. The map therefore takes orbits to orbits, with another clock, and closed orbits to closed orbits.

    Step 3: it moves every closed orbit. It adds $(n/2)\ln L$ to $\sum (-1)^i \ln v_i$, and so to the greatest value of that sum on an interior closed orbit. So for $L \ne 1$ the image is another closed orbit, which tends to the first as $L \to 1$.

    What this leans on. It uses the existence and uniqueness of solutions, and no other theorem. The argument is model-written, and no machine has checked it as a whole. The checks prove the algebra of steps 1 and 2, and follow numerically three closed orbits of one family for $n = 8$.

- id: 1.4-order2-six-species
  title: The second-order hypercycle of six species has no closed orbit
  at: ['Section 1.4, on Remark 1.4.2']
  kind: example
  topic: dynamics
  addition: true
  statement: 'For $n = 6$, the only periodic solutions of (1.20), $\dot v_i = v_i(v_{i-1}v_{i-2} - f)$, are its rest points.'
  see: [1.4-order2-limit-cycle, 1.4-order2-permanence]
  verdict: holds
  strength: sampled
  unproved: 'the passage from the algebra to closed orbits.'
  argument: |
    No closed orbit lies on the boundary, by step 1 of our argument for even sizes. Inside the simplex let $z$ be the fitnesses $v_{i-1}v_{i-2}$ over their sum. On another clock $z_i' = z_i(z_{i-1} + z_{i-2} - \phi)$, by step 1 of our argument for permanence.

    Step 1: a function that never falls. With $p_i = z_i + z_{i+3}$, $$\Bigl(\ln \prod z_i\Bigr)' = (p_1 - p_2)^2 + (p_2 - p_3)^2 + (p_3 - p_1)^2.$$ So on a closed orbit every $p_i$ is $1/3$ throughout, and $z = \frac16 + (a, b, c, -a, -b, -c)$.

    Step 2: where that can last. At such a state $p' = 2\,\bigl(-a(b + c),\ b(a - c),\ c(a + b)\bigr)$. It vanishes only if two of $a$, $b$ and $c$ are 0, or if $a = -b = c$.

    Step 3: only the centre is left. The products $z_1z_3z_5$ and $z_2z_4z_6$ are equal, since each is $\prod v_i$ over the cube of the sum of the fitnesses. On those four lines that forces $a = b = c = 0$. So all the fitnesses are equal, and $v$ is at rest.

    What this leans on. It uses the existence and uniqueness of solutions, and no other theorem. The argument is model-written, and no machine has checked it as a whole. The checks prove the algebra of each step.

- id: 1.4-order2-variability
  number: Q3
  title: The second-order hypercycle selects better species
  at: ['Section 1.4, after Remark 1.4.2']
  kind: remark
  topic: adaptation
  statement: 'The second-order hypercycle has evolutionary variability, by the same argument from dominated rows as the ordinary one.'
  uses: [1.3-dominance-extinction, 1.3-branch-selection]
  verdict: underspecified
  strength: numerical
  why: 'No enlarged system with a rival species is printed, and dominance is defined only for the rows of a matrix. In both enlargements that we tried, the property holds.'
  our-settings: 'Five species with all rates 1, and a rival to species 5 with the rate 1/2 or 3/2. The start is the centre.'
  alternatives:
    - name: same-catalyst
      reading: 'The rival grows at its own rate, and catalyses exactly as species 5 does.'
      agrees: true
      gives: 'The slower of the two dies out, and all other species survive.'
    - name: branched-graph
      reading: 'Fitness is $\sum_{j,l} a_{ij}u_j\,a_{jl}u_l$ with the matrix (1.17), which for a plain hypercycle is (1.19). We take $\bar k_1 = 1/\bar k_n$, so the faster species is the worse catalyst.'
      agrees: true
      gives: 'The slower of the two dies out, and all other species survive.'

- id: 1.4-anthill-mean-fitness
  title: The mean fitness of the anthill
  at: [(1.21)]
  kind: formula
  topic: dynamics
  statement: 'In the anthill, worker $i = 0, \dots, n-1$ has the fitness $\alpha u_n + k_i u_{i-1}$, where $u_{-1} = u_{n-1}$, and the queen $n$ has $\sum \beta_i u_i$. The mean fitness is $f = \alpha u_n \sum u_i + \sum k_i u_i u_{i-1} + u_n \sum \beta_i u_i$, with sums over the workers.'
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums]}

- id: 1.4-anthill-simplex-index
  number: E74
  title: The simplex of the anthill's rest point
  at: ['Section 1.4, after (1.21)']
  kind: remark
  topic: equilibria
  statement: 'The interior rest point of the anthill, whose species are numbered $0, \dots, n$, lies in $\operatorname{int} S_n$.'
  verdict: misprint
  strength: exact
  impact: wording
  why: 'There are $n + 1$ species, and (1.21) itself has $S_{n+1}$.'
  witness: 'For $n = 3$, $\alpha = 1$, $\beta_i = 2$ and $k_i = 1$ the rest point is $(1, 1, 1, 5)/8$, with four coordinates.'
  correction: 'It lies in $\operatorname{int} S_{n+1}$.'

- id: 1.4-anthill-interior-equilibrium
  number: E3
  title: The anthill has an interior rest point
  at: ['Section 1.4, after (1.21)']
  kind: theorem
  topic: equilibria
  statement: 'For positive $\alpha$, $\beta_i$, $k_i$ and $n > 2$, the anthill (1.21) has exactly one interior rest point.'
  uses: [1.4-anthill-equilibrium-relations, 1.4-anthill-u0]
  verdict: needs-condition
  strength: exact
  proof: {scope: full, methods: [index-sums, smt]}
  impact: result
  why: 'The derivation does not check that the share of the queen is positive. It is not when the workers catalyse one another much more strongly than they catalyse her.'
  witness: 'For $n = 3$, $\alpha = 1$, $\beta_i = 1$ and $k_i = 4$, the only solution of the equations is $(1/2, 1/2, 1/2, -1/2)$, outside the simplex.'
  correction: 'For positive rates and $n \ge 3$, an interior rest point exists exactly when $\sum_{j=0}^{n-1} \beta_j/k_{j+1} > 1$, with $k_n = k_0$. It is then unique.'
  argument: 'At rest $k_{j+1}\bar u_j$ has one value $c > 0$ for all workers. The queen has the same fitness as they do when $\alpha \bar u_n = c\,(\sum \beta_j/k_{j+1} - 1)$.'
  command: 'analyze "0 0 4 1; 4 0 0 1; 0 4 0 1; 1 1 1 0"'

- id: 1.4-equilibrium-necessary-for-permanence
  title: Permanence needs a unique interior rest point
  at: ['Section 1.4, after (1.21)']
  kind: remark
  topic: permanence
  statement: 'A permanent replicator system has exactly one interior rest point.'
  uses: [1.3-permanence-definition]
  verdict: holds
  strength: sampled
  reading: 'Permanence is that of the work cited for this fact, with one $\delta_0$ for all orbits; see the erratum on Definition 1.3.1.'
  cites: ['the theorem of Hofbauer and Sigmund on the rest point of a permanent system']

- id: 1.4-anthill-equilibrium-relations
  title: Relations at the anthill's rest point
  at: ['Section 1.4, before Proposition 1.4.3']
  kind: formula
  topic: equilibria
  statement: 'At an interior rest point of the anthill, with $k_n = k_0$: $k_i \bar u_{i-1} = \bar f - \alpha \bar u_n$; $\bar u_i = k_1 \bar u_0/k_{i+1}$; and $\alpha \bar u_n + k_1 \bar u_0 = \beta_0 \bar u_0 + \bar u_0 \sum_{j=1}^{n-1} \beta_j k_1/k_{j+1}$.'
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums, smt]}

- id: 1.4-anthill-u0
  number: E31
  title: The share of the first worker at rest
  at: ['Section 1.4, before Proposition 1.4.3']
  kind: formula
  topic: equilibria
  statement: 'At the interior rest point of the anthill, $$\bar u_0 = \alpha\Big[\Big((\alpha + 1)\sum_{j=1}^{n-1}\frac{1}{k_{j+1}} - 1\Big)k_1 + \alpha + \beta_0\Big]^{-1}.$$'
  uses: [1.4-anthill-equilibrium-relations]
  verdict: misprint
  strength: exact
  proof: {scope: full, methods: [index-sums, smt]}
  impact: formula
  why: 'The sum has $\alpha + 1$ where the line before, which is right, gives $\alpha + \beta_j$.'
  witness: 'For $n = 3$, $\alpha = 1$, $\beta_i = 2$ and $k_i = 1$ the rest point is $(1, 1, 1, 5)/8$, but the formula gives $\bar u_0 = 1/6$.'
  correction: '$$\bar u_0 = \alpha\Big[\Big(\sum_{j=1}^{n-1}\frac{\alpha + \beta_j}{k_{j+1}} - 1\Big)k_1 + \alpha + \beta_0\Big]^{-1}.$$'
  command: 'analyze "0 0 1 1; 1 0 0 1; 0 1 0 1; 2 2 2 0"'

- id: 1.4-anthill-permanence
  number: E4
  title: A condition for the permanence of the anthill
  at: [Proposition 1.4.3, (1.22)]
  kind: theorem
  topic: permanence
  statement: 'Let $k_m$, $k_M$ be the least and greatest $k_i$, and $\beta_m$, $\beta_M$ the least and greatest $\beta_i$. If $k_M < \beta_m$ and $\alpha + \beta_m > k_m/n > \beta_M$, with $n \ge 3$, then the anthill (1.21) is permanent.'
  uses: [1.4-anthill-growth-bound, 1.4-anthill-queen-bound]
  verdict: vacuous
  strength: exact
  proof: {scope: cited, methods: [index-sums, smt]}
  impact: result
  why: 'No rates meet both conditions. They pull in opposite directions: the first keeps the queen alive, while the second drives her to extinction, by (1.24).'
  witness: 'The conditions give $k_M < \beta_m \le \beta_M < k_m/n \le k_M$.'
  correction: 'For positive rates and $n \ge 3$, the anthill is permanent exactly when $\sum_{j=0}^{n-1} \beta_j/k_{j+1} > 1$, with $k_n = k_0$. In particular, $k_M < \beta_m$ alone is enough.'
  argument: |
    Write $\sigma$ for the sum. If $\sigma \le 1$ it is proved that there is no interior rest point, which a permanent system must have.

    Let $\sigma > 1$, and take the centre for $p$ in Jansen's theorem, the sufficient half of Theorem 1.3.2. Its condition is then that the growth rates of all species have a positive sum at each boundary rest point. Such a point lacks every worker; or some of them; or the queen alone. The sum is proved positive in all three cases. In the last it is the growth rate of the queen, $f\,(\sigma - 1)$. The vectors $s$ and $d$ in the second restrict nothing: $s$ marks the workers present, and $d_i$ counts the steps from $i$ to the absent worker $j$.
  cites: ['Jansen''s theorem', 'the theorem of Hofbauer and Sigmund on the rest point of a permanent system']

- id: 1.4-anthill-phi-derivative
  title: The derivative of Φ in the anthill
  at: [Proof of Proposition 1.4.3]
  kind: proof-step
  topic: permanence
  statement: 'In the anthill, $\Phi = \frac1n\sum_{i<n} \ln u_i - \ln u_n$ has $\dot\Phi = \alpha u_n + \frac1n\sum k_i u_{i-1} - \sum \beta_i u_i$.'
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums]}

- id: 1.4-anthill-linear-bounds
  title: Bounds on the sums over the workers
  at: [(1.23), Proof of Proposition 1.4.3]
  kind: proof-step
  topic: permanence
  statement: 'With $S = 1 - u_n$ and sums over the workers, $\sum k_i u_{i-1} \ge k_m S$, $\sum \beta_i u_i \le \beta_M S$ and $\sum k_i u_i u_{i-1} \le k_M S$.'
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums, smt]}

- id: 1.4-anthill-growth-bound
  title: The workers outgrow the queen exponentially
  at: [(1.24), Proof of Proposition 1.4.3]
  kind: proof-step
  topic: permanence
  statement: 'From the part $\alpha + \beta_m > k_m/n > \beta_M$ of (1.22), $\dot\Phi \ge \delta_0 = k_m/n - \beta_M > 0$ inside the simplex. So the geometric mean of $u_0, \dots, u_{n-1}$ is at least $Ce^{\delta_0 t}u_n(t)$.'
  uses: [1.4-anthill-phi-derivative, 1.4-anthill-linear-bounds]
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [index-sums, smt]}
  reading: 'The text assumes all of (1.22), which nothing meets; we assume only the part that this step uses. The constant is $C = e^{\Phi(u(0))}$.'
  cites: ['the fundamental theorem of calculus']
  argument: 'It is proved that $\dot\Phi \ge \delta_0 > 0$ inside the simplex, so $\Phi(t) \ge \Phi(0) + \delta_0t$. And $e^\Phi$ is the geometric mean of the workers divided by $u_n$.'

- id: 1.4-anthill-s-derivative
  title: The derivative of the workers' total share
  at: [Proof of Proposition 1.4.3]
  kind: proof-step
  topic: permanence
  statement: 'In the anthill, $S = 1 - u_n$ has $\dot S = \alpha S(1-S) - \alpha(1-S)S^2 + (1-S)\sum k_i u_i u_{i-1} - S(1-S)\sum \beta_i u_i$.'
  uses: [1.4-anthill-mean-fitness]
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums]}

- id: 1.4-anthill-cited-bound
  number: E75
  title: The bounds cited for the estimate of the workers' share
  at: [Proof of Proposition 1.4.3]
  kind: proof-step
  topic: permanence
  statement: 'The estimate $\dot S \le (\alpha + \beta_m)S(S-1)(S-r^2)$ follows from the bounds (1.23), among them $\sum \beta_i u_i \le \beta_M S$, and from $\sum k_i u_i u_{i-1} \le k_M S$.'
  uses: [1.4-anthill-s-derivative, 1.4-anthill-linear-bounds]
  verdict: misprint
  strength: exact
  proof: {scope: full, methods: [index-sums, smt]}
  impact: wording
  reading: 'The text assumes all of (1.22), which nothing meets; we assume only the part that this step uses, $k_M < \beta_m$.'
  why: 'The sum $\sum \beta_i u_i$ enters $\dot S$ with a minus sign, so it needs a lower bound, which (1.23) does not give. The estimate itself is right, and its $\beta_m$ shows that the lower bound was meant.'
  witness: 'For $\alpha = 1$, $k = (1, 1, 1)$ and $\beta = (2, 2, 8)$, at the centre $\dot S = -15/32$. Putting in the cited bounds gives $-57/64$, which is smaller.'
  correction: 'Cite $\sum \beta_i u_i \ge \beta_m S$ in place of (1.23). With $\sum k_i u_i u_{i-1} \le k_M S$ it gives $\dot S \le (\alpha + \beta_m)S(S-1)(S-r^2)$, where $r^2 = (k_M + \alpha)/(\beta_m + \alpha)$.'

- id: 1.4-anthill-queen-bound
  title: The queen's share is bounded below
  at: [Proof of Proposition 1.4.3]
  kind: proof-step
  topic: permanence
  statement: 'From the part $k_M < \beta_m$ of (1.22), $r^2 = (k_M + \alpha)/(\beta_m + \alpha) < 1$ and $\dot S \le (\alpha + \beta_m)S(S-1)(S-r^2)$. Hence $u_n(t) \ge \min(1 - r^2, u_n(0))$.'
  uses: [1.4-anthill-s-derivative, 1.4-anthill-cited-bound]
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [index-sums, smt]}
  reading: 'The text assumes all of (1.22), which nothing meets; we assume only the part that this step uses.'
  cites: ['the comparison theorem for differential equations']
  argument: 'The cubic is proved to bound $\dot S$, and not to be positive for $r^2 \le S \le 1$. So $S(t)$ stays below the constant $\max(r^2, S(0))$, and $u_n = 1 - S$.'

- id: 1.4-rna-structure
  title: The structure of the RNA network
  at: [(1.25), Figure 1.7]
  kind: remark
  topic: dynamics
  statement: 'In the RNA network (1.25), species 4, 5 and 6 form a hypercycle. Species 1, 2 and 3 are autocatalytic, and take part in the cyclic catalysis as well.'
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [polynomials]}
  reading: 'The hypercycle runs 6 → 5 → 4 → 6. Species 1, 2 and 3 join it through the loop 1 → 5 → 2 → 6 → 3 → 4 → 1.'

- id: 1.4-rna-sign-of-r
  number: E76
  title: The signs of the rates in the RNA network
  at: [(1.25), 'Section 1.4, before Figure 1.8']
  kind: number
  topic: dynamics
  statement: 'All the rates $r_i$, $k_i$ and $\bar k_i$ of (1.25) are positive, and Figure 1.8 shows the instance with $r_1 = r_2 = r_3 = -0.3$.'
  verdict: misprint
  strength: exact
  impact: wording
  why: 'The two statements conflict. Chapter 3 uses $-0.3$ as well, so the condition is the likely slip.'
  witness: '$r_1 = -0.3$ is not positive.'
  correction: 'Require only $k_i, \bar k_i > 0$. In the examples $r_i < 0$: species 1, 2 and 3 limit their own growth.'

- id: 1.4-rna-mean-fitness
  number: E32
  title: The mean fitness of the RNA network
  at: ['Section 1.4, after (1.25)']
  kind: formula
  topic: dynamics
  statement: 'The mean fitness of (1.25) is $f = \sum_{i=1}^3 r_i u_i^2 + k_1u_1u_4 + k_2u_2u_5 + k_3u_3u_6 + \bar k_4u_4u_5 + \bar k_5u_5u_6 + \bar k_6u_6u_4$.'
  verdict: misprint
  strength: exact
  proof: {scope: full, methods: [polynomials]}
  impact: formula
  why: 'The terms with $k_4$, $k_5$ and $k_6$ are missing. With the printed $f$ the shares would not keep the sum 1.'
  witness: 'With the rates of Figure 1.8, at the centre $(Au, u) = 1/48$, but the printed sum is $-1/80$.'
  correction: 'Add $k_4u_3u_4 + k_5u_1u_5 + k_6u_2u_6$.'

- id: 1.4-rna-permanent
  number: Q4
  title: The RNA network behaves like a permanent system
  at: ['Section 1.4, before Figure 1.8']
  kind: example
  topic: permanence
  statement: 'Published experiments showed that the RNA network modelled by (1.25) behaves like a permanent replicator system.'
  verdict: underspecified
  strength: exact
  why: 'The sentence is about experiments, which we cannot check, and names no rates. The book gives two sets of rates for the model, with 0.1 and 0.4 exchanged, and only that of Chapter 3 is permanent. Were the values for Figure 1.8 meant to be the same?'
  book-settings: 'In both chapters $r_i = -0.3$ and $\bar k_i = 0.05$.'
  our-settings: 'The mean fitness is $(Au, u)$, with the three terms that the printed sum lacks.'
  argument: |
    With the rates of Chapter 1, each of the communities {1, 4, 5}, {1, 2, 4, 5} and {2, 5, 6} can be invaded by exactly one species, and that invasion leads to the next. The network's symmetry continues the chain to a cycle of six communities.

    Near this cycle the depth $-\ln u_i$ of each absent species changes at its invasion rate, so one turn acts on the depths as a matrix. That matrix, computed exactly, increases a positive vector of depths. Orbits near the cycle therefore come ever nearer to the boundary.
  command: 'analyze "-0.3 0 0 0.1 0 0; 0 -0.3 0 0 0.1 0; 0 0 -0.3 0 0 0.1; 0 0 0.4 0 0.05 0; 0.4 0 0 0 0 0.05; 0 0.4 0 0.05 0 0"'
  alternatives:
    - name: rates-of-chapter-1
      reading: '$k_1 = k_2 = k_3 = 0.1$ and $k_4 = k_5 = k_6 = 0.4$, as for Figure 1.8.'
      agrees: false
      gives: 'Not permanent: a cycle of six communities on the boundary attracts interior orbits.'
    - name: rates-of-chapter-3
      reading: '$k_1 = k_2 = k_3 = 0.4$ and $k_4 = k_5 = k_6 = 0.1$.'
      agrees: true
      gives: 'Permanent: the criterion of Theorem 1.3.2 is met, with the margin $1/150$.'

- id: 1.4-rna-figure
  number: Q5
  title: The phase portrait of the RNA network
  at: [Figure 1.8]
  kind: figure
  topic: dynamics
  statement: 'Figure 1.8, which follows the remark that the network behaves like a permanent system, is the phase portrait of (1.25) for $r_i = -0.3$, $k_1 = k_2 = k_3 = 0.1$, $k_4 = k_5 = k_6 = 0.4$ and $\bar k_i = 0.05$.'
  uses: [1.4-rna-permanent]
  verdict: underspecified
  strength: numerical
  why: 'The text gives no start, time span or projection, and we have not seen the image. With these rates the interior rest point $(1, 1, 1, 14, 14, 14)/45$ is an unstable focus. The orbit that we followed looks permanent at first, but drifts to the boundary.'
  book-settings: 'All the rates.'
  our-settings: 'The start $(1, 2, 3, 4, 5, 6)/21$ and the time spans. A run agrees with the text if no share falls below $10^{-11}$ in its second half.'
  alternatives:
    - name: short-run
      reading: 'The printed rates, up to $t = 5000$.'
      agrees: true
      gives: 'An oscillation of all six species, whose least share in the second half is near $10^{-3}$.'
    - name: long-run
      reading: 'The printed rates, up to $t = 200\,000$.'
      agrees: false
      gives: 'An oscillation that comes ever nearer to the boundary, with shares below $10^{-100}$.'
    - name: rates-of-chapter-3
      reading: 'The values 0.1 and 0.4 exchanged, as in Chapter 3, up to $t = 200\,000$.'
      agrees: true
      gives: 'Convergence to the stable rest point $(7, 7, 7, 8, 8, 8)/45$.'
