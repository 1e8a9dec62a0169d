- id: 2.4-ess-is-local-maximum
  number: E13
  title: An ESS is a peak of mean fitness
  at: [Theorem 2.4.3, 'Chapter 2, abstract', Section 2.6]
  kind: theorem
  topic: ess-maximum
  statement: 'Every evolutionarily stable equilibrium in the simplex is a strict local maximum of $f(u) = (Au, u)$.'
  uses: [2.4-ess-gives-negative-form, 2.3-equilibrium-equal-payoffs]
  verdict: refuted
  strength: exact
  proof: {scope: full, methods: [index-sums, smt]}
  impact: result
  why: 'The proof bounds the quadratic term of $f(\bar u + w)$ but drops the linear one, which at an interior equilibrium is $-2(C\bar u, w)$. The conditions (2.7) and (2.8) would remove it, but the text keeps them for the converse.'
  witness: 'For $A = (0\ 1;\ 2\ 0)$ the ESS is $(1/3, 2/3)$, where $f = 2/3$. The only maximum of $f = 3u_1 u_2$ is $3/4$, at $(1/2, 1/2)$. The equilibrium of Example 2 is also an ESS away from the peak, and for $A = (3\ 0;\ 5\ 1)$ the only ESS is the lowest point of the surface.'
  correction: 'An ESS with $C\bar u = 0$, interior or not, is a strict local maximum of $f$. This covers all symmetric matrices, and the centres of circulants. An interior ESS with $C\bar u \ne 0$ is never a local maximum.'
  argument: 'If $C\bar u = 0$ then $(\bar u, Au) = (u, A\bar u)$. An ESS is a Nash equilibrium, so for $u \ne \bar u$ near it, $f(u) < (\bar u, Au) = (u, A\bar u) \le f(\bar u)$. The proved statements ask for the inequality of an ESS, or of a local maximum, only at $u$ and at states that tend to $\bar u$ with $\varepsilon$. Where $\bar u$ may be on the boundary, the one such state lies between $\bar u$ and $u$, within the simplex. So every case meets their hypotheses once $\varepsilon$ is small enough. All rows and columns of a circulant have one sum.'
  command: 'analyze "0 1; 2 0"'

- id: 2.4-ess-gives-negative-form
  title: The quadratic form is negative at an ESS
  at: [Proof of Theorem 2.4.3]
  kind: proof-step
  topic: ess-maximum
  statement: 'At an ESS in the simplex, $(w, Aw) < 0$ for every direction $w \ne 0$ that stays in the simplex.'
  uses: [2.3-equilibrium-equal-payoffs]
  verdict: needs-condition
  strength: exact
  proof: {scope: full, methods: [index-sums, smt]}
  impact: wording
  part-of: 2.3-equilibrium-equal-payoffs
  why: 'On the boundary the linear term $(w, A\bar u)$ need not vanish, and it can outweigh a positive quadratic one. This is not why Theorem 2.4.3 fails.'
  witness: 'If $A$ is the $2 \times 2$ identity, $(1, 0)$ is an ESS, and $w = (-1, 1)$ has $(w, Aw) = 2$.'
  correction: 'The step holds at an interior ESS.'
  argument: 'The proved statement asks for the inequality of an ESS only at $\bar u \pm \varepsilon w$, where every interior ESS has it once $\varepsilon$ is small enough.'
  command: 'analyze "1 0; 0 1"'

- id: 2.4-converse-needs-conditions
  title: A peak is an ESS only under the two conditions
  at: ['Section 2.4, before Theorem 2.4.4']
  kind: remark
  topic: ess-maximum
  statement: 'A strict local maximum of $f$ inside the simplex is an ESS only if $C = MB$ and $MI = 0$ for some $M$.'
  uses: [2.3-coincidence-only-if]
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [index-sums, smt]}
  reading: 'The sentence introduces Theorem 2.4.4, so the maximum is interior, as there. It cites only the equations (2.7) and (2.8), so $M$ may be singular.'
  argument: 'The proved statements ask for the inequalities of a peak and of an ESS only at states that tend to $\bar u$ with $\varepsilon$, so they cover every interior peak that is an ESS. Every vector is $t\bar u + w$ with $w$ of sum zero, so $G = B - (f(\bar u) + 1) I I^T$ is negative definite. Hence $M = CG^{-1}$ exists, and it is proved to meet both conditions. The remark does not extend to the boundary: $A = (2\ 1;\ 0\ 1)$ has an ESS at its peak and no $M$.'
  cites: ["the invertibility of a definite matrix"]

- id: 2.4-local-maximum-is-ess
  title: Under the two conditions an interior peak is an ESS
  at: [Theorem 2.4.4]
  kind: theorem
  topic: ess-maximum
  statement: 'If $C = MB$ and $MI = 0$ for some $M$, a strict local maximum of $f$ inside the simplex is evolutionarily stable.'
  uses: [2.4-payoff-of-equilibrium-is-constant, 2.2-interior-stationarity]
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums, smt]}
  reading: 'The theorem cites only the equations (2.7) and (2.8), so $M$ may be singular. With the non-singular $M$ of Theorem 2.3.1 it would have no cases.'
  argument: 'The proved statement asks for the inequality of a maximum only at states that tend to $\bar u$ with $\varepsilon$. For any other state $u$, every strict interior maximum meets it once $\varepsilon$ is small enough. So the inequality of an ESS holds on the whole simplex.'

- id: 2.4-interior-extremum-is-nash
  title: An interior extremum at rest is a Nash equilibrium
  at: ['Section 2.4, after Theorem 2.4.4']
  kind: remark
  topic: equilibria
  statement: 'If $C = MB$ and $MI = 0$, an interior equilibrium that is a local extremum of $f$ is a Nash equilibrium, with equality in (2.12) for every $u$.'
  uses: [2.2-interior-stationarity, 2.3-factorisation-gives-cu-zero]
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums, smt]}
  reading: 'The conditions are the equations (2.7) and (2.8), as the book names them in Theorem 2.4.4. They do not ask that $M$ be non-singular.'
  argument: 'Every interior equilibrium has this property, so the other hypotheses can be dropped.'

- id: 2.4-circulant-maximum-globally-stable
  title: The peak of a circulant is globally stable
  at: [Corollary 2.4.5]
  kind: theorem
  topic: dynamics
  statement: 'For a circulant $A$, an interior equilibrium that is a strict local maximum of $f$ is globally stable.'
  uses: [2.3-circulant-satisfies-conditions, 2.4-local-maximum-is-ess, 2.4-interior-ess-globally-stable]
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [index-sums, smt]}
  reading: 'Globally means from every interior start.'
  cites: ["Gibbs' inequality", "Lyapunov's theorem on global stability"]
  argument: 'The proved statement asks for the inequality of a strict maximum only at $\bar u \pm \varepsilon\xi$, where every strict interior maximum has it once $\varepsilon$ is small enough. It does not ask that $A$ be a circulant. So $V = \sum_i \left(u_i - \bar u_i - \bar u_i \ln(u_i/\bar u_i)\right)$ falls at every other interior point. By Gibbs'' inequality $V$ is positive there, and it tends to infinity at the boundary, so Lyapunov''s theorem applies to the whole interior.'

- id: 2.4-interior-ess-globally-stable
  title: An interior ESS is globally stable
  at: [Proof of Corollary 2.4.5]
  kind: proof-step
  topic: dynamics
  statement: 'An ESS inside the simplex is a globally stable equilibrium.'
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [index-sums, smt]}
  reading: 'Globally means from every interior start.'
  cites: ["Gibbs' inequality", "Lyapunov's theorem on global stability"]
  argument: 'The proved statement asks for the inequality of an ESS only at states that tend to $\bar u$ with $\varepsilon$, and covers every interior ESS. So $\bar u$ is an equilibrium, and $V = \sum_i \left(u_i - \bar u_i - \bar u_i \ln(u_i/\bar u_i)\right)$ falls at every other interior point. By Gibbs'' inequality $V$ is positive there, and it tends to infinity at the boundary, so Lyapunov''s theorem applies to the whole interior.'

- id: 2.4-stable-maximum-is-ess
  number: E89
  title: A stable equilibrium at a maximum is an ESS
  at: [Theorem 2.4.6, 'Chapter 2, abstract', Section 2.6]
  kind: theorem
  topic: ess-maximum
  statement: 'If the only interior equilibrium is a local maximum of $f$ and is asymptotically stable, then it is an ESS.'
  uses: [2.4-lyapunov-derivative, 2.4-stability-gives-negative-form]
  verdict: needs-condition
  strength: exact
  proof: {scope: full, methods: [index-sums, smt]}
  impact: result
  why: 'Theorems 2.4.3 and 2.4.4 speak of a strict maximum, and this one does not. On a level ridge an equilibrium can attract without being an ESS, and this happens in one of the book''s main models.'
  witness: 'In the hypercycle of four, $f = (u_1 + u_3)(u_2 + u_4) \le 1/4$, so the centre $\bar u$ is a maximum. It is asymptotically stable, by LaSalle''s principle as in section 1.2. But $(\bar u, Au) = (u, Au) = 1/4$ at $u = (3/10, 1/4, 1/5, 1/4)$ and at every point between.'
  correction: 'Ask for a strict local maximum. An interior equilibrium at a strict local maximum of $f$ is an ESS, and its stability need not be assumed.'
  argument: 'The proved statement asks for the inequality of a strict maximum only at $\bar u \pm \varepsilon\xi$, where every strict interior maximum has it once $\varepsilon$ is small enough. So the inequality of an ESS holds on the whole simplex. In the witness $\dot V = -h^2$ with $h = u_1 + u_3 - 1/2$. Put $a = u_1 - 1/4$ and $b = u_2 - 1/4$. On $h = 0$ we have $\dot h = -2ab$, $\dot a = -u_1 b$ and $\dot b = u_2 a$, so only the centre stays in that plane, and LaSalle''s principle applies.'
  command: 'analyze "0 0 0 1; 1 0 0 0; 0 1 0 0; 0 0 1 0"'

- id: 2.4-stable-maximum-is-global
  title: A stable equilibrium at a local maximum is highest
  at: [Theorem 2.4.6, 'Chapter 2, abstract', Section 2.6]
  kind: theorem
  topic: ess-maximum
  statement: 'If the only interior equilibrium is a local maximum of $f$ and is asymptotically stable, then $f$ has its global maximum there.'
  uses: [2.4-stability-gives-negative-form, 2.4-lyapunov-derivative]
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums, smt]}
  argument: 'An interior local maximum of a quadratic is always global, so stability is not needed. The proved statement asks for the inequality of a maximum only at $\bar u \pm \varepsilon\xi$, where every interior local maximum has it once $\varepsilon$ is small enough.'

- id: 2.4-unstable-maximum-on-boundary
  number: E90
  title: An unstable equilibrium at a local maximum
  at: [Theorem 2.4.6]
  kind: theorem
  topic: ess-maximum
  statement: 'If the only interior equilibrium is a local maximum of $f$ and is unstable, then the global maximum of $f$ lies on the boundary.'
  uses: [2.4-instability-reverses-inequality, 2.4-proof-assumes-factorisation, 2.4-payoff-of-equilibrium-is-constant, 2.4-ess-is-local-maximum]
  verdict: vacuous
  strength: exact
  proof: {scope: cited, methods: [index-sums, smt]}
  impact: wording
  reading: 'The supposition that opens the theorem governs its last sentence too. The proof takes it so, since it uses $B\bar u = f(\bar u) I$ in this case. Taken alone, as in the abstract and in section 2.6, that sentence is true. It is also true, and has cases, if unstable means only not asymptotically stable.'
  why: 'An interior equilibrium at a local maximum of $f$ is never unstable.'
  witness: 'At an interior equilibrium that is a critical point of $f$, the function $V$ of the proof has $\dot V = f(u) - f(\bar u)$. At a local maximum this is at most 0, so the equilibrium is stable in Lyapunov''s sense.'
  correction: 'State the last sentence without the supposition: if an interior equilibrium is unstable, $f$ has no interior local maximum, and its global maximum lies on the boundary.'
  argument: 'Suppose that $f$ has an interior local maximum $v$. The surface is no higher at $v \pm \varepsilon\xi$ once $\varepsilon$ is small enough, which is all that the proved statement asks. Then the function $V$ of the proof of Theorem 2.4.6, which by Gibbs'' inequality is positive off $\bar u$, does not rise, and $\bar u$ is stable by Lyapunov''s theorem. So if $\bar u$ is unstable there is no such $v$, and the maximum that $f$ attains on the simplex lies on the boundary. The witness holds for any number of species: $A\bar u = B\bar u = f(\bar u) I$ gives $A^T \bar u = f(\bar u) I$, so $\dot V = f(u) - f(\bar u)$. A local maximum that is not strict lies on a level line of $f$, which runs to the boundary.'
  cites: ["Gibbs' inequality", "Lyapunov's stability theorem", "the extreme value theorem"]

- id: 2.4-lyapunov-derivative
  title: The rate of the Lyapunov function
  at: [Proof of Theorem 2.4.6]
  kind: proof-step
  topic: dynamics
  statement: 'For an interior equilibrium $\bar u$ and $V = \sum_i \left(u_i - \bar u_i - \bar u_i \ln(u_i/\bar u_i)\right)$, $\dot V = (Au, u - \bar u) = (A\xi, \xi) = (B\xi, \xi)$ with $\xi = u - \bar u$.'
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums, smt]}

- id: 2.4-stability-gives-negative-form
  title: Stability makes the Lyapunov function fall
  at: [Proof of Theorem 2.4.6]
  kind: proof-step
  topic: ess-maximum
  statement: 'If an interior equilibrium at a local maximum of $f$ is asymptotically stable, then $\dot V = (A\xi, \xi) < 0$ for all $\xi = u - \bar u \ne 0$.'
  uses: [2.4-lyapunov-derivative]
  verdict: needs-condition
  strength: exact
  proof: {scope: full, methods: [index-sums, smt]}
  impact: formula
  part-of: 2.4-stable-maximum-is-ess
  why: 'The strict sign comes from a strict maximum, not from stability.'
  witness: 'In the hypercycle of four, $(A\xi, \xi) = 0$ for $\xi = (1, 0, -1, 0)/20$.'
  correction: 'Ask for a strict local maximum. Then $(A\xi, \xi) < 0$ for all $\xi \ne 0$ of sum zero.'
  argument: 'The proved statements ask for the inequality of a strict maximum only at $\bar u \pm \varepsilon\xi$, where every strict interior maximum has it once $\varepsilon$ is small enough.'
  command: 'analyze "0 0 0 1; 1 0 0 0; 0 1 0 0; 0 0 1 0"'

- id: 2.4-instability-reverses-inequality
  number: E50
  title: Instability reverses the inequality of an ESS
  at: [Proof of Theorem 2.4.6]
  kind: proof-step
  topic: ess-maximum
  statement: 'If the only interior equilibrium $\bar u$ is unstable, then $(\bar u, Au) < (Au, u)$ for all other $u$ in some neighbourhood of it.'
  verdict: refuted
  strength: exact
  proof: {scope: cited, methods: [index-sums, smt]}
  impact: formula
  reading: 'As an inference from instability and from the conditions that the proof lists: $C = MB$, $MI = 0$ and $B\bar u = fI$. No unstable equilibrium is also a local maximum, as the theorem supposes.'
  why: 'Instability gives the inequality in some directions only.'
  witness: 'In Example 3 with $\mu = 1/2$ the centre is unstable. At $u = (3/10, 1/5, 3/10, 1/5)$, $(\bar u, Au) = 1/8$ exceeds $(Au, u) = 11/100$, and the same holds at every point between $u$ and the centre.'
  correction: 'Every neighbourhood of an unstable interior equilibrium holds some $u$ with $(\bar u, Au) < (Au, u)$. This step of the proof needs no more.'
  cites: ["Gibbs' inequality", "Lyapunov's stability theorem"]
  argument: 'The proved rate is $\dot V = (Au, u) - (\bar u, Au)$, and by Gibbs'' inequality $V$ is positive off $\bar u$. If some neighbourhood held no such $u$, then $V$ would not rise there, and $\bar u$ would be stable by Lyapunov''s theorem.'
  command: 'analyze "0 0 -1/2 1; 1 0 0 -1/2; -1/2 1 0 0; 0 -1/2 1 0"'

- id: 2.4-proof-assumes-factorisation
  number: E113
  title: The two conditions in the proof of Theorem 2.4.6
  at: [Proof of Theorem 2.4.6]
  kind: proof-step
  topic: ess-maximum
  statement: 'The conditions of Theorem 2.4.6 give $C = MB$ and $MI = 0$ for some $M$.'
  verdict: refuted
  strength: exact
  proof: {scope: full, methods: [index-sums, smt]}
  impact: wording
  reading: 'The theorem supposes that the only interior equilibrium is a local maximum, and this part of the proof that it is unstable. No system does both, so we try each, and allow $M$ to be singular.'
  why: 'Unlike Theorem 2.4.4, this theorem does not assume (2.7) and (2.8), and they do not follow from what it does assume. The proof uses them only to get $C\bar u = 0$, which needs no $M$.'
  witness: 'The centre of the hypercycle of four is a local maximum, but $x = (1, 0, -1, 0)$ has $Bx = 0$ and $Cx \ne 0$, so no $M$ exists. For $A = (2\ 0;\ 1\ 2)$ the equilibrium $(2/3, 1/3)$ is unstable, and the only $M$ with $C = MB$ has $MI = (-1/5, 1/5)$.'
  correction: 'Leave $M$ out. An interior equilibrium at a local maximum of $f$ has $A\bar u = B\bar u = f(\bar u) I$, and so $C\bar u = 0$.'
  argument: 'The proved statement asks for the inequality of a maximum only at states that tend to $\bar u$ with $\varepsilon$, so it covers every interior local maximum.'
  command: 'analyze "0 0 0 1; 1 0 0 0; 0 1 0 0; 0 0 1 0"'

- id: 2.4-payoff-of-equilibrium-is-constant
  title: The equilibrium earns the same against every state
  at: [Proof of Theorem 2.4.6, Proof of Theorem 2.4.4]
  kind: proof-step
  topic: ess-maximum
  statement: 'If $C = MB$, $MI = 0$ and $B\bar u = f(\bar u) I$, then $(\bar u, Au) = f(\bar u)$ for every $u$ in the simplex.'
  uses: [2.3-factorisation-gives-cu-zero]
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums, smt]}
  reading: 'The step cites only the equations (2.7) and (2.8), so $M$ may be singular.'

- id: 2.4-circulant-stable-is-ess
  number: E14
  title: The stable equilibrium of a circulant is an ESS
  at: [Corollary 2.4.7]
  kind: theorem
  topic: ess-maximum
  statement: 'For a circulant $A$, if the interior equilibrium is asymptotically stable, then it is an ESS.'
  uses: [2.4-stable-maximum-is-ess, 2.3-circulant-centre-is-extremum]
  verdict: needs-condition
  strength: exact
  proof: {scope: cited, methods: [index-sums, smt]}
  impact: result
  reading: 'Asymptotic stability has its usual meaning. If stability in the linear approximation is meant, the corollary is true.'
  why: 'The corollary fails only in the borderline case, where eigenvalues lie on the imaginary axis and terms of higher order make the centre attract. One of the book''s main models is such a case.'
  witness: 'The hypercycle of four is a circulant, and its centre is asymptotically stable, by LaSalle''s principle as in section 1.2. But $(A\xi, \xi) = 0$ for $\xi = (1, 0, -1, 0)$, so the centre is no ESS.'
  correction: 'Ask that all eigenvalues of the linearisation on the simplex have negative real parts. The centre of a circulant is then an ESS.'
  argument: 'All rows and columns of a circulant have one sum, so the linearisation at the centre is $A/n$ on the vectors of sum zero. The roots of unity give these an orthonormal basis, in which $A$ is diagonal, so $(A\xi, \xi) = n \sum_k \operatorname{Re}(\lambda_k) \lvert \xi_k \rvert^2$ for the eigenvalues $\lambda_k$ of the linearisation. If all real parts are negative, then $(\bar u, Au) - (u, Au) = -(A\xi, \xi)$ is positive for $u \ne \bar u$.'
  cites: ["the diagonalisation of circulants by roots of unity"]
  command: 'analyze "0 0 0 1; 1 0 0 0; 0 1 0 0; 0 0 1 0"'

- id: 2.4-circulant-stable-is-global-maximum
  title: The stable equilibrium of a circulant is highest
  at: [Corollary 2.4.7]
  kind: theorem
  topic: ess-maximum
  statement: 'For a circulant $A$, if the equilibrium is asymptotically stable, then $f$ has its global maximum there.'
  uses: [2.4-stable-maximum-is-global, 2.3-circulant-centre-is-extremum]
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [index-sums, smt]}
  reading: 'The equilibrium is the centre.'
  cites: ["the diagonalisation of circulants by roots of unity", "the principle of linearised stability"]
  argument: 'All rows and columns of a circulant have one sum, so the linearisation at the centre is $A/n$ on the vectors of sum zero. The roots of unity give these an orthonormal basis, in which $A$ is diagonal, so $(A\xi, \xi) = n \sum_k \operatorname{Re}(\lambda_k) \lvert \xi_k \rvert^2$ for the eigenvalues $\lambda_k$ of the linearisation. At a stable equilibrium no real part is positive, so $f(u) - f(\bar u) = (A\xi, \xi) \le 0$.'

- id: 2.4-circulant-unstable-boundary-maximum
  title: An unstable circulant is highest on the boundary
  at: [Corollary 2.4.7]
  kind: theorem
  topic: ess-maximum
  statement: 'For a circulant $A$, if the equilibrium is unstable, then the global maximum of $f$ lies on the boundary.'
  uses: [2.4-unstable-maximum-on-boundary, 2.3-circulant-centre-is-extremum]
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [index-sums, smt]}
  reading: 'The equilibrium is the centre.'
  cites: ["Gibbs' inequality", "Lyapunov's stability theorem", "the extreme value theorem"]
  argument: 'Suppose that $f$ has an interior local maximum $v$. The surface is no higher at $v \pm \varepsilon\xi$ once $\varepsilon$ is small enough, which is all that the proved statement asks. Then the function $V$ of the proof of Theorem 2.4.6, which by Gibbs'' inequality is positive off $\bar u$, does not rise, and $\bar u$ is stable by Lyapunov''s theorem. So if $\bar u$ is unstable there is no such $v$, and the maximum that $f$ attains on the simplex lies on the boundary. This holds for any matrix.'

- id: 2.4-ex5-spectrum
  title: The eigenvalues of B in Example 5
  at: [Example 5 of chapter 2]
  kind: formula
  topic: eigenvalues
  statement: 'In Example 5, where $A$ is the circulant with first row $(0, a_1, a_2, a_3)$, $\alpha = (a_1 + a_3)/2$ and $\beta = a_2$, $B$ is the circulant with first row $(0, \alpha, \beta, \alpha)$. Its eigenvalues are $2\alpha + \beta$, with the eigenvector $(1, 1, 1, 1)$, then $-\beta$ twice, and $\beta - 2\alpha$.'
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [polynomials]}

- id: 2.4-ex5-stable-maximum
  title: The stable case of Example 5
  at: [Example 5 of chapter 2]
  kind: example
  topic: ess-maximum
  statement: 'In Example 5, where $A$ is the circulant with first row $(0, a_1, a_2, a_3)$, $\alpha = (a_1 + a_3)/2$ and $\beta = a_2$, for $0 < \beta < 2\alpha$ the centre is asymptotically stable, and $f$ has its maximum $(2\alpha + \beta)/4$ there.'
  uses: [2.4-ex5-spectrum, 2.4-circulant-stable-is-global-maximum]
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [polynomials, smt]}
  cites: ["Gibbs' inequality", "Lyapunov's theorem on asymptotic stability"]
  argument: 'The maximum is proved outright. The function $V$ of the proof of Theorem 2.4.6 is positive off the centre, by Gibbs'' inequality, and is proved to fall there. So the centre is asymptotically stable by Lyapunov''s theorem.'

- id: 2.4-ex5-boundary-maximum
  number: E51
  title: The boundary maximum of Example 5
  at: [Example 5 of chapter 2]
  kind: example
  topic: ess-maximum
  statement: 'In Example 5, where $A$ is the circulant with first row $(0, a_1, a_2, a_3)$, $\alpha = (a_1 + a_3)/2$ and $\beta = a_2$, for $\beta < 0$ mean fitness is greatest at $(0, 0, 1/2, 1/2)$, $(1/2, 0, 0, 1/2)$, $(1/2, 1/2, 0, 0)$ and $(0, 1/2, 1/2, 0)$, where it is $\alpha/2 > (2\alpha + \beta)/4$.'
  uses: [2.4-ex5-spectrum, 2.4-circulant-unstable-boundary-maximum]
  verdict: needs-condition
  strength: exact
  proof: {scope: full, methods: [polynomials, smt]}
  impact: formula
  why: 'No sign is given for $\alpha$, and the vertices, where $f = 0$, are higher when it is negative. The value $\alpha/2$ and the inequality are always right.'
  witness: 'For $a_1 = a_2 = a_3 = -1$, $f = -1/2$ at the four points and $0$ at the vertices.'
  correction: 'Add $\alpha \ge 0$. For $\alpha < 0$ the maximum is 0.'
  command: 'analyze "0 -1 -1 -1; -1 0 -1 -1; -1 -1 0 -1; -1 -1 -1 0"'

- id: 2.4-eigen-extrema-at-vertices
  title: The Eigen surface has its extrema at vertices
  at: ['Section 2.4, before (2.14)']
  kind: remark
  topic: ess-maximum
  statement: 'In the Eigen model $\dot p = QWp - \bar w p$ with $\bar w = (w, p)$ and $w_1 > w_2 \ge \dots \ge w_l$, mean fitness is linear. Its maximum $w_1$ lies at the first vertex, and its minimum $w_l$ at the last.'
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums, smt]}

- id: 2.4-eigen-rate-formula
  title: The rate of mean fitness in the Eigen model
  at: [(2.14)]
  kind: formula
  topic: dynamics
  statement: 'In the Eigen model $\dot p = QWp - \bar w p$ with $\bar w = (w, p)$ and $w_1 > w_2 \ge \dots \ge w_l$, $\dot{\bar w} = (QWp, w) - \bar w^2$.'
  uses: [1.5-eigen-ode-mean-fitness]
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums]}

- id: 2.4-eigen-vertex-rate-formula
  number: E91
  title: The rate of mean fitness at a vertex of the Eigen model
  at: ['Section 2.4, after (2.14)']
  kind: formula
  topic: dynamics
  statement: 'In the Eigen model $\dot p = QWp - \bar w p$ with $\bar w = (w, p)$ and $w_1 > w_2 \ge \dots \ge w_l$, at vertex $k = 1$ or $k = l$ the rate of mean fitness is $w_k \sum_j q_{kj} w_j - w_k^2$, and $\sum_j q_{kj} = 1$.'
  uses: [2.4-eigen-rate-formula]
  verdict: misprint
  strength: exact
  proof: {scope: full, methods: [index-sums]}
  impact: formula
  why: 'The indices are transposed: in (2.14), as in chapter 1, $q_{ij}$ leads from type $j$ to type $i$. For the symmetric $Q$ of sequence space it makes no difference, and the argument that follows runs as before with the indices exchanged.'
  witness: 'Take $w = (3, 2, 1)$ and the doubly stochastic circulant $Q$ with first row $(1/2, 1/3, 1/6)$. At the first vertex the rate is $-5/2$, and the printed expression is $-2$.'
  correction: 'Write $q_{jk}$ for $q_{kj}$: the rate at vertex $k$ is $w_k \sum_j q_{jk} w_j - w_k^2$, and $\sum_j q_{jk} = 1$.'
  argument: 'That the columns of $Q$ add up to 1 is part of the model.'

- id: 2.4-eigen-falls-at-fittest-vertex
  title: Mean fitness falls near the fittest vertex
  at: ['Section 2.4, after (2.14)']
  kind: remark
  topic: dynamics
  statement: 'In the Eigen model $\dot p = QWp - \bar w p$ with $\bar w = (w, p)$ and $w_1 > w_2 \ge \dots \ge w_l$, let $QW$ be primitive. Mean fitness falls strictly at the first vertex and at interior points near it.'
  uses: [2.4-eigen-vertex-rate-formula]
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [index-sums, smt]}
  reading: 'Primitivity is carried over from chapter 1, where it gives the interior equilibrium of which this passage speaks.'
  cites: ["the irreducibility of primitive matrices", "the continuity of polynomials"]
  argument: 'A primitive $QW$ is irreducible, so $q_{j1} > 0$ for some $j \ne 1$, and $w_j < w_1$ by the ordering. Then the rate at the first vertex is proved to be negative. It is a polynomial in $p$, so it is negative nearby too.'

- id: 2.4-eigen-rises-at-least-fit-vertex
  number: E107
  title: Mean fitness rises near the least fit vertex
  at: ['Section 2.4, after (2.14)']
  kind: remark
  topic: dynamics
  statement: 'In the Eigen model $\dot p = QWp - \bar w p$ with $\bar w = (w, p)$ and $w_1 > w_2 \ge \dots \ge w_l$, let $QW$ be primitive. Mean fitness rises strictly at the last vertex and at interior points near it.'
  uses: [2.4-eigen-vertex-rate-formula]
  verdict: needs-condition
  strength: exact
  proof: {scope: cited, methods: [index-sums, smt]}
  impact: formula
  reading: 'Primitivity is carried over from chapter 1, where it gives the interior equilibrium of which this passage speaks.'
  why: 'The ordering allows ties, and the last type may mutate only into types as unfit as itself. The rate at its vertex is then 0, and continuity says nothing of the sign nearby. The conclusion that mean fitness can rise as well as fall survives.'
  witness: 'Take $w = (2, 1, 1)$ and the symmetric, primitive $Q = (1\ 3\ 0;\ 3\ 0\ 1;\ 0\ 1\ 3)/4$. At $p = (2d, d, 1 - 3d)$ the rate is $-d/4 - 4d^2$: zero at the last vertex, and negative at interior points as near to it as one likes.'
  correction: 'Add that the last type mutates into a fitter one: $q_{jl} > 0$ for some $j$ with $w_j > w_l$. For a primitive $QW$ this is so if $w_{l-1} > w_l$, or if $Q$ is positive.'
  argument: 'A primitive $QW$ is irreducible, so each of its columns has a positive entry off the diagonal. Hence $w$ is positive, and $q_{jl} > 0$ for some $j \ne l$, which is a fitter type if $w_{l-1} > w_l$; if $Q$ is positive, take $j = 1$. The rate at the last vertex, $w_l \sum_j q_{jl}(w_j - w_l)$, is then proved to be positive. It is a polynomial in $p$, so it is positive nearby too.'
  cites: ["the irreducibility of primitive matrices", "the continuity of polynomials"]

- id: 2.4-eigen-exponential-convergence
  title: Mean fitness converges exponentially in the Eigen model
  at: ['Section 2.4, its last paragraph']
  kind: remark
  topic: dynamics
  statement: 'In the Eigen model $\dot p = QWp - \bar w p$ with $\bar w = (w, p)$ and $w_1 > w_2 \ge \dots \ge w_l$, let $QW$ be primitive. Mean fitness tends to its value at equilibrium exponentially.'
  uses: [2.4-vanishing-derivatives-imply-exponential, 1.5-global-stability]
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [index-sums, smt]}
  reading: 'Primitivity is carried over from chapter 1, where it gives the interior equilibrium of which this passage speaks.'
  argument: 'As proved, the solution is $e^{tQW} p(0)$, scaled to sum 1. By the Perron–Frobenius theorem $e^{-\lambda t} e^{tQW} p(0)$ is a positive multiple of the leading eigenvector $\bar p$, up to $O(e^{-\gamma t})$, for any $\gamma$ below the gap between the leading eigenvalue $\lambda$ and the real parts of the others. So $p - \bar p$ and $\bar w - \lambda = (w, p - \bar p)$ are $O(e^{-\gamma t})$ too.'
  cites: ["the Perron–Frobenius theorem", "the solution formula for linear differential equations"]

- id: 2.4-vanishing-derivatives-imply-exponential
  number: E108
  title: From vanishing derivatives to exponential convergence
  at: ['Section 2.4, its last paragraph']
  kind: proof-step
  topic: dynamics
  statement: 'In the Eigen model, mean fitness converges exponentially because its time derivatives of every order tend to 0.'
  uses: [2.4-eigen-rate-formula, 1.5-global-stability]
  verdict: refuted
  strength: exact
  proof: {scope: cited, methods: [index-sums, smt]}
  impact: formula
  reading: 'As an inference from the ground that is given. For a primitive $QW$, which the passage has in mind, the ground and the conclusion are both true.'
  why: 'Derivatives that tend to 0 say nothing of the speed. What makes the convergence exponential is the gap in the spectrum of $QW$, which the argument does not use.'
  witness: 'All derivatives of $1/(1 + t)$ tend to 0, and this function occurs in the model itself. For $w = (2, 1)$ and $Q = (1/2\ 0;\ 1/2\ 1)$, $\dot p_1 = -p_1^2$, so from the first vertex $\bar w = 1 + 1/(1 + t)$. Here $QW$ is not primitive, and the limit lies on the boundary.'
  correction: 'Argue from the Perron–Frobenius theorem. If $QW$ is primitive with leading eigenvalue $\lambda$, then $\bar w - \lambda$ and each of its derivatives are $O(e^{-\gamma t})$, for any $\gamma$ below the gap between $\lambda$ and the real parts of the other eigenvalues.'
  cites: ["the Perron–Frobenius theorem", "the solution formula for linear differential equations", "the mean value theorem"]
  argument: 'As proved, the solution is $e^{tQW} p(0)$, scaled to sum 1. By the Perron–Frobenius theorem $e^{-\lambda t} e^{tQW} p(0)$ is a positive multiple of the leading eigenvector $\bar p$, up to $O(e^{-\gamma t})$, for any $\gamma$ below the gap between the leading eigenvalue $\lambda$ and the real parts of the others. So $p - \bar p = O(e^{-\gamma t})$. Both $\bar w - \lambda$ and each of its derivatives are polynomials in $p$ that vanish at the equilibrium $\bar p$, so the mean value theorem gives them the same bound.'
