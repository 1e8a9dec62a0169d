- id: 2.1-mean-fitness-depends-on-b-only
  title: Mean fitness depends on the symmetric part alone
  at: [(2.2)]
  kind: formula
  topic: ess-maximum
  statement: 'Split $A = B + C$ with $B = (A + A^T)/2$ and $C = (A - A^T)/2$. Then $(Cu, u) = 0$, so $f = (Au, u) = (Bu, u)$. A symmetric $A$ has $C = 0$.'
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums]}

- id: 2.1-fitness-rate-formula
  number: E41
  title: The rate of change of mean fitness
  at: [(2.3)]
  kind: formula
  topic: dynamics
  statement: 'Along orbits of (2.1), $\dot f = 2\left(\sum_i (Bu)_i^2 u_i - \sum_i (Bu)_i (Cu)_i u_i - f^2\right)$.'
  uses: [2.1-mean-fitness-depends-on-b-only]
  verdict: misprint
  strength: exact
  proof: {scope: full, methods: [index-sums]}
  impact: formula
  why: 'The chain rule gives $\dot f = 2\sum_i (Bu)_i u_i \left((Bu)_i + (Cu)_i - f\right)$, so the mixed sum enters with a plus sign.'
  witness: 'For $A = (0\ 1;\ 0\ 0)$ at $u = (1/4, 3/4)$ we have $f = u_1 u_2$ and $\dot u_1 = 9/64$, so $\dot f = 9/128$. The printed formula gives $-3/128$.'
  correction: '$\dot f = 2\left(\sum_i (Bu)_i^2 u_i + \sum_i (Bu)_i (Cu)_i u_i - f^2\right)$.'
  command: 'simulate "0 1; 0 0" --from 0.25,0.75 --until 0.001'

- id: 2.1-cu-component-formula
  number: E83
  title: The components of Cu
  at: ['Section 2.1, the line after (2.3)']
  kind: formula
  topic: dynamics
  statement: '$(Cu)_i = \sum_{i=1}^n (Cu)_i u_i$.'
  verdict: misprint
  strength: exact
  proof: {scope: full, methods: [index-sums]}
  impact: wording
  why: 'The right side is $(Cu, u)$, which is always zero. The two definitions beside this one are right, and nothing depends on the slip.'
  witness: 'For $A = (0\ 1;\ 0\ 0)$ at $u = (1/4, 3/4)$, $Cu = (3/8, -1/8)$, and the sum is $0$.'
  correction: '$(Cu)_i = \sum_j c_{ij} u_j$.'
  command: 'simulate "0 1; 0 0" --from 0.25,0.75 --until 0.001'

- id: 2.1-symmetric-rate-is-variance
  title: In a symmetric game mean fitness never falls
  at: ['Section 2.1, after (2.3)']
  kind: formula
  topic: dynamics
  statement: 'For symmetric $A$, $\dot f = 2\left(\sum_i (Au)_i^2 u_i - \left(\sum_i (Au)_i u_i\right)^2\right) \ge 0$: the bracket is the variance of the fitnesses $(Au)_i$ under the weights $u_i$.'
  uses: [2.1-fitness-rate-formula]
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums]}

- id: 2.1-tilted-rate-formula
  number: E42
  title: The rate of mean fitness in tilted weights
  at: ['Section 2.1, the rewriting of (2.3)']
  kind: formula
  topic: dynamics
  statement: '$\dot f = f\left(\sum_i (Bu)_i v_i - f\right)$, where $v_i = (Au)_i u_i / f$.'
  uses: [2.1-fitness-rate-formula]
  verdict: misprint
  strength: exact
  proof: {scope: full, methods: [index-sums]}
  impact: formula
  why: 'The factor 2 of (2.3) has been lost. What follows uses only the sign of the expression, and is not affected.'
  witness: 'For $A = (0\ 1;\ 0\ 0)$ at $u = (1/4, 3/4)$, $\dot f = 9/128$. The printed expression gives $9/256$.'
  correction: '$\dot f = 2f\left(\sum_i (Bu)_i v_i - f\right)$ wherever $f \ne 0$.'
  command: 'simulate "0 1; 0 0" --from 0.25,0.75 --until 0.001'

- id: 2.1-tilted-weights-are-probabilities
  title: The tilted weights are probabilities
  at: ['Section 2.1, after the rewriting of (2.3)']
  kind: remark
  topic: dynamics
  statement: 'If $A$ has no negative entry, the weights $v_i = (Au)_i u_i / f$ lie between 0 and 1 and sum to 1.'
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums]}
  reading: 'At states with $f \ne 0$, where the weights are defined.'

- id: 2.1-monotonicity-necessary-condition
  title: A condition for mean fitness not to fall
  at: ['Section 2.1, the inequality between the two expectations']
  kind: remark
  topic: dynamics
  statement: 'Let $A$ be non-negative and $v_i = (Au)_i u_i / f$. For mean fitness never to fall it is necessary that, wherever $f \ne 0$, $\mathbb E_v^B = \sum_i (Bu)_i v_i$ is at least $\mathbb E_u^A = f$.'
  uses: [2.1-tilted-rate-formula, 2.1-tilted-weights-are-probabilities]
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums, smt]}
  reading: 'That $A$ is non-negative is carried over from the lines before, where it makes $v$ the probability measure under which the expectation is taken.'
  argument: 'A function that never falls has $\dot f \ge 0$. Where $f > 0$, $\dot f = 2f(\mathbb E_v^B - \mathbb E_u^A)$, so the condition is sufficient too. Where $f < 0$ it would be reversed.'

- id: 2.1-lasalle-convergence
  title: Where orbits go if mean fitness never falls
  at: ['Section 2.1, the set K']
  kind: remark
  topic: dynamics
  statement: 'If $A$ is non-negative and $\mathbb E_v^B \ge \mathbb E_u^A$ on the whole simplex, every orbit approaches the largest invariant subset of $K = \{\dot f = 0\}$.'
  uses: [2.1-tilted-rate-formula, 2.1-tilted-weights-are-probabilities]
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [index-sums, smt]}
  cites: ['LaSalle''s invariance principle']
  reading: 'That $A$ is non-negative is carried over from the lines before. The inequality is asked for wherever $f \ne 0$.'
  argument: 'The inequality gives $\dot f \ge 0$ where $f \ne 0$, and $\dot f = 0$ where $f = 0$. The field is tangent to the simplex and to its faces, so orbits stay in that compact set. LaSalle''s principle then applies to $-f$.'
  our-settings: 'Four games, two of them unsymmetric, each from the start $(1, 4, 9, \dots)$ scaled to sum 1.'

- id: 2.1-rest-points-in-k
  title: Mean fitness is stationary at rest points
  at: ['Section 2.1, the set K']
  kind: remark
  topic: equilibria
  statement: 'Every rest point of the replicator system lies in $K = \{\dot f = 0\}$.'
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums]}

- id: 2.1-limit-cycle-equality
  title: The two expectations agree on a cycle
  at: ['Section 2.1, on limit cycles']
  kind: remark
  topic: dynamics
  statement: 'If $A$ is non-negative, $\mathbb E_v^B \ge \mathbb E_u^A$ wherever $f \ne 0$, and the system has an interior limit cycle, then $\mathbb E_v^B = \mathbb E_u^A$ at each point of the cycle.'
  uses: [2.1-lasalle-convergence]
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [index-sums, smt]}
  cites: ['the mean value theorem']
  reading: 'That $A$ is non-negative is carried over from the lines before.'
  argument: 'States with $f = 0$ are at rest, so the cycle has none, and the inequality gives $\dot f \ge 0$ on it. By the mean value theorem $f$ never falls there; being periodic, it is constant. Then $\dot f = 0$, which is the equality. The closed orbits that we test fill an attracting plane in a game of four species; we know no game with monotone $f$ and an isolated cycle.'

- id: 2.1-limit-cycle-explicit-equation
  title: An equation for the cycle
  at: ['Section 2.1, on limit cycles']
  kind: remark
  topic: dynamics
  statement: 'Under the same hypotheses, $\mathbb E_v^B = \mathbb E_u^A$ gives an explicit equation of the limit cycle.'
  uses: [2.1-limit-cycle-equality]
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [index-sums, smt]}
  cites: ['the mean value theorem']
  part-of: 2.1-limit-cycle-equality
  reading: 'The cycle satisfies this algebraic equation. The text does not mean that nothing else does, since it has just said that every rest point lies in $K$.'
  argument: 'On the cycle $f \ne 0$, since states with $f = 0$ are at rest, and so $\dot f \ge 0$. By the mean value theorem the periodic function $f$ is constant there. So the cycle satisfies $\dot f = 0$, which is the equation.'

- id: 2.1-hypercycle-fitness-oscillates
  title: Mean fitness oscillates on the cycle of a hypercycle
  at: ['Section 2.1, before Example 1']
  kind: remark
  topic: dynamics
  statement: 'On the limit cycle of a hypercycle $\dot f$ takes both signs, so mean fitness rises and falls about a constant time average.'
  uses: [1.3-limit-cycle]
  verdict: holds
  strength: sampled
  argument: '$\bar m - f$ is the rate of a function of the state, so over one turn $f$ averages to $\bar m = 1/\sum_i k_i^{-1}$. Unless $f$ is constant on the cycle, $\dot f$ takes both signs.'
  unproved: 'that $f$ is not constant on the cycle. It varies on the three cycles that we computed.'
  our-settings: 'The hypercycles of five and six with unit rates, and that with $k = (1, 2, 1.5, 1, 3)$.'

- id: 2.1-ex1-extrema
  title: The extrema under autocatalytic replication
  at: [Example 1 of chapter 2, (2.4)]
  kind: example
  topic: ess-maximum
  statement: 'In the system (2.4), $f = \sum_i u_i^2$ has its greatest value 1 at the vertices, and its least at the equilibrium $u_i = 1/n$.'
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums, smt]}

- id: 2.1-ex1-orbits-reach-vertex
  title: Autocatalytic orbits reach a vertex
  at: [Example 1 of chapter 2]
  kind: example
  topic: dynamics
  statement: 'Each orbit of (2.4) tends to one of the attracting vertices; the start decides which.'
  uses: [1.2-autocatalytic-vertex-convergence]
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [index-sums, smt]}
  cites: ['the comparison theorem for differential equations']
  reading: 'For a generic start, with one largest share. A tie for the lead persists: $(2/5, 2/5, 1/5)$ tends to $(1/2, 1/2, 0)$.'
  argument: 'Let species $k$ have the one largest share, and let $r = u_j/u_k$ for another. While $k$ leads, $\dot r \le r(r - 1)/n \le 0$, so it keeps the lead. By comparison with the logistic equation each such $r$ tends to 0, and the orbit to vertex $k$. The starts that $k$ leads are a neighbourhood of that vertex.'

- id: 2.1-ex2-equilibrium-formula
  title: The equilibrium of the hypercycle of three
  at: [Example 2 of chapter 2]
  kind: formula
  topic: equilibria
  statement: 'In Example 2, the hypercycle with $A = (0\ 0\ k_1;\ k_2\ 0\ 0;\ 0\ k_3\ 0)$, the interior equilibrium is $\bar u_i = \bar m / k_{i+1}$, with $k_4 = k_1$ and $\bar m = 1/(1/k_1 + 1/k_2 + 1/k_3)$.'
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [polynomials, smt]}

- id: 2.1-ex2-decomposition
  title: 'The two parts of the hypercycle''s matrix'
  at: [Example 2 of chapter 2]
  kind: formula
  topic: ess-maximum
  statement: 'In Example 2, the hypercycle with $A = (0\ 0\ k_1;\ k_2\ 0\ 0;\ 0\ k_3\ 0)$, $2B = (0\ k_2\ k_1;\ k_2\ 0\ k_3;\ k_1\ k_3\ 0)$ and $2C = (0\ {-k_2}\ k_1;\ k_2\ 0\ {-k_3};\ {-k_1}\ k_3\ 0)$.'
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [polynomials]}

- id: 2.1-ex2-maximum-formula
  number: E43
  title: 'The highest point of the hypercycle''s surface'
  at: [Example 2 of chapter 2]
  kind: formula
  topic: ess-maximum
  statement: 'In Example 2, the hypercycle with $A = (0\ 0\ k_1;\ k_2\ 0\ 0;\ 0\ k_3\ 0)$, $f$ is greatest at $\left(k_3(k_1 + k_2) - k_3^2,\ k_1(k_2 + k_3) - k_1^2,\ k_2(k_1 + k_3) - k_2^2\right)/\sigma$, where $\sigma = 2(k_1 k_2 + k_2 k_3 + k_1 k_3) - (k_1^2 + k_2^2 + k_3^2)$.'
  uses: [2.1-ex2-decomposition]
  verdict: needs-condition
  strength: exact
  proof: {scope: full, methods: [polynomials, smt]}
  impact: formula
  why: 'Where $\sigma \ne 0$, this is the critical point of $f$ in the plane of the simplex. It is not in the simplex if one rate exceeds the sum of the other two. The rates that the example goes on to use are not affected.'
  witness: 'For $k = (1, 1, 3)$ the formula gives $(-1, 1, 1)$. The maximum is $3/4$, at $(0, 1/2, 1/2)$.'
  correction: 'Add that no rate exceeds the sum of the other two. If $k_i$ does, $f$ is greatest where species $i$ and its catalyst have half each.'
  command: 'analyze "0 0 1; 1 0 0; 0 3 0"'

- id: 2.1-ex2-equilibrium-numbers
  number: E84
  title: The digits of the equilibrium in Example 2
  at: [Example 2 of chapter 2]
  kind: number
  topic: equilibria
  statement: 'In Example 2, the hypercycle of three with $k = (0.25, 0.3, 0.35)$, the stable equilibrium is $(0.3272, 0.2803, 0.3925)$.'
  uses: [2.1-ex2-equilibrium-formula]
  verdict: misprint
  strength: exact
  proof: {scope: full, methods: [polynomials, smt]}
  impact: wording
  why: 'Two entries are one unit off in the last place. Nothing depends on it.'
  witness: 'The equilibrium is $(35, 30, 42)/107 = (0.327103, 0.280374, 0.392523)$.'
  correction: '$(0.3271, 0.2804, 0.3925)$.'
  argument: 'The proof gives the digits of the only interior equilibrium. That it is the stable one is shown with Figure 2.1.'
  command: 'analyze "0 0 0.25; 0.3 0 0; 0 0.35 0"'

- id: 2.1-ex2-maximum-numbers
  title: The digits of the highest point in Example 2
  at: [Example 2 of chapter 2]
  kind: number
  topic: ess-maximum
  statement: 'In Example 2, the hypercycle of three with $k = (0.25, 0.3, 0.35)$, $f$ is greatest at $(0.2692, 0.3846, 0.3462)$.'
  uses: [2.1-ex2-maximum-formula]
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [polynomials, smt]}

- id: 2.1-ex2-trajectory-misses-peak
  title: The orbit of Example 2 misses the peak
  at: [Figure 2.1, Example 2 of chapter 2, Section 2.6]
  kind: figure
  topic: ess-maximum
  statement: 'In Example 2, the hypercycle of three with $k = (0.25, 0.3, 0.35)$, orbits tend to the only stable equilibrium, and $f$ is lower there than at its maximum. So even a unique attractor need not be the peak of the surface.'
  uses: [2.1-ex2-equilibrium-formula, 2.1-ex2-maximum-formula]
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [polynomials, smt]}
  cites: ['Lyapunov''s stability theorem', 'LaSalle''s invariance principle']
  reading: 'For an interior start. An orbit on an edge ends at a vertex.'
  argument: 'The function $V = u_1 u_2 u_3/(k_2 u_1 + k_3 u_2 + k_1 u_3)^3$ is 0 on the boundary and positive inside, where it rises at every state but the equilibrium $\bar u$. So $\bar u$ is stable and attracts every interior orbit. No other rest point is stable, since such orbits start as near to it as one likes. At $\bar u$, $f = 21/214$, and the maximum is $21/208$.'
  book-settings: '$k = (0.25, 0.3, 0.35)$.'
  our-settings: 'The start $(1, 4, 9)/14$, followed to $t = 600$.'

- id: 2.1-ex3-permanent
  title: Example 3 is permanent for small parameters
  at: [Example 3 of chapter 2]
  kind: example
  topic: permanence
  statement: 'In Example 3, where $A$ is the circulant with first row $(0, 0, -\mu, 1)$, the system is permanent for $|\mu| < 1$.'
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [polynomials, smt]}
  cites: ['Jansen''s theorem']
  argument: 'The theorem asks for an interior $p$ with $(p, Au) > (u, Au)$ at every rest point $u$ of the boundary. The centre is such a $p$ for every $|\mu| < 1$.'

- id: 2.1-ex3-hopf
  title: The Hopf bifurcation of Example 3
  at: [Example 3 of chapter 2]
  kind: example
  topic: eigenvalues
  statement: 'In Example 3, where $A$ is the circulant with first row $(0, 0, -\mu, 1)$, an Andronov–Hopf bifurcation at $\mu = 0$ creates a stable limit cycle for $\mu > 0$.'
  verdict: holds
  strength: sampled
  reading: 'Within the range $|\mu| < 1$ of the sentence before.'
  argument: 'The eigenvalues at the centre are $(\mu \pm i)/4$ and $-(1 + \mu)/4$. That the cycle attracts is numerical evidence.'
  unproved: 'that the cycle is born on the side $\mu > 0$, attracts, and lasts up to $\mu = 1$.'

- id: 2.1-ex3-cycle-proved
  title: A limit cycle of Example 3, enclosed
  at: [Example 3 of chapter 2]
  kind: example
  topic: dynamics
  addition: true
  statement: 'The replicator system whose matrix is the circulant with first row $(0, 0, -1/2, 1)$, which is Example 3 with $\mu = 1/2$, has an orbitally asymptotically stable closed orbit inside the simplex. It is a rotating wave, $u_{i+1}(t) = u_i(t - T/4)$, with the least period $T = 97.8109\ldots$'
  see: [1.4-order2-cycle-proved, 2.1-ex3-hopf, 2.3-psd-excludes-closed-orbits]
  verdict: holds
  strength: numerical
  proof: {scope: full, methods: [intervals]}
  argument: 'The bifurcation gives a cycle only for $\mu$ near 0, and our counterexample to Theorem 2.3.2 uses this one. We prove it in interval arithmetic. The method is set out with our proof for the second-order hypercycle. It leans on Taylor''s theorem, Brouwer''s fixed-point theorem, and the theorem of Andronov and Witt.'

- id: 2.1-ex3-not-permanent
  title: Example 3 is not permanent for large parameters
  at: [Example 3 of chapter 2]
  kind: example
  topic: permanence
  statement: 'In Example 3, where $A$ is the circulant with first row $(0, 0, -\mu, 1)$, the system is not permanent for $|\mu| > 1$.'
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [polynomials, smt]}
  cites: ['the theorem of Hofbauer and Sigmund on the rest point of a permanent system']
  argument: 'In a permanent replicator system of $n$ species, the Jacobian $D$ along the simplex at the interior rest point has $\operatorname{tr} D < 0$ and $(-1)^{n-1} \det D > 0$ (Evolutionary Games and Population Dynamics, chapter 13). Here $n = 4$. The first condition fails for $\mu > 1$, and the second for $\mu < -1$.'

- id: 2.1-ex3-matrix-b
  number: E44
  title: The matrix B of Example 3
  at: [Example 3 of chapter 2]
  kind: formula
  topic: eigenvalues
  statement: 'In Example 3, where $A$ is the circulant with first row $(0, 0, -\mu, 1)$, $B$ is the circulant with first row $(0, 1, -2\mu, 1)$.'
  verdict: misprint
  strength: exact
  proof: {scope: full, methods: [polynomials]}
  impact: formula
  why: 'The printed matrix is $A + A^T$, without the factor $1/2$. The eigenvalues and all that follows belong to the true $B$.'
  witness: 'For every $\mu$, $b_{12} = (0 + 1)/2 = 1/2$, where 1 is printed.'
  correction: '$B$ is the circulant with first row $(0, 1/2, -\mu, 1/2)$.'

- id: 2.1-ex3-canonical-form
  title: The canonical form in Example 3
  at: [Example 3 of chapter 2]
  kind: formula
  topic: eigenvalues
  statement: 'In Example 3, where $A$ is the circulant with first row $(0, 0, -\mu, 1)$, $B$ has the eigenvalues $1 - \mu$, $\mu$, $\mu$ and $-(1 + \mu)$. The matrix $U$ with columns $(1, 1, 1, 1)/2$, $(-1, 0, 1, 0)/\sqrt2$, $(0, -1, 0, 1)/\sqrt2$ and $(1, -1, 1, -1)/2$ is orthogonal. With $u = Uw$, $f = (1 - \mu)w_1^2 + \mu(w_2^2 + w_3^2) - (1 + \mu)w_4^2$, and $w_1 = 1/2$ on the simplex.'
  uses: [2.1-ex3-matrix-b]
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [polynomials]}
  reading: 'With $B = (A + A^T)/2$, which is half of the matrix printed just before.'

- id: 2.1-ex3-w4-region
  number: E45
  title: The simplex of Example 3 in the new coordinates
  at: [Example 3 of chapter 2]
  kind: formula
  topic: ess-maximum
  statement: 'In Example 3, where $A$ is the circulant with first row $(0, 0, -\mu, 1)$, the change $u = Uw$ turns the simplex into the set $W_4$ where $-\frac14 - \frac{\sqrt2}2 w_2 + \frac12 w_4$, $\frac14 - \frac{\sqrt2}2 w_3 - \frac12 w_4$ and $\frac14 + \frac{\sqrt2}2 w_2 - \frac12 w_4$ are all non-negative.'
  uses: [2.1-ex3-canonical-form]
  verdict: misprint
  strength: exact
  proof: {scope: full, methods: [polynomials, smt]}
  impact: formula
  why: 'The set is $Uw \ge 0$, which is four inequalities. In the first the constant has the wrong sign, in the third $w_4$ has, and the fourth is missing. The square found next belongs to the right set.'
  witness: 'The centre, $w = (1/2, 0, 0, 0)$, makes the first expression $-1/4$.'
  correction: '$W_4$ is given by $\frac14 \pm \frac{\sqrt2}2 w_2 + \frac12 w_4 \ge 0$ and $\frac14 \pm \frac{\sqrt2}2 w_3 - \frac12 w_4 \ge 0$.'

- id: 2.1-ex3-maximum-at-w4-zero
  title: The maximum of Example 3 lies in a square slice
  at: [Example 3 of chapter 2]
  kind: example
  topic: ess-maximum
  statement: 'In Example 3, where $A$ is the circulant with first row $(0, 0, -\mu, 1)$, for $|\mu| < 1$ the maximum of $f$ lies where $w_4 = 0$, that is, where $u_1 + u_3 = 1/2$.'
  uses: [2.1-ex3-canonical-form]
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [polynomials, smt]}

- id: 2.1-ex3-square-vertices-are-maxima
  number: E85
  title: The corners of the square are highest
  at: [Example 3 of chapter 2]
  kind: example
  topic: ess-maximum
  statement: 'In Example 3, where $A$ is the circulant with first row $(0, 0, -\mu, 1)$, for $|\mu| < 1$ mean fitness has its maximum $1/4$ at the four corners $(0, 0, 1/2, 1/2)$, $(1/2, 0, 0, 1/2)$, $(1/2, 1/2, 0, 0)$ and $(0, 1/2, 1/2, 0)$ of the slice $w_4 = 0$.'
  uses: [2.1-ex3-maximum-at-w4-zero, 2.1-ex3-special-point-values]
  verdict: needs-condition
  strength: exact
  proof: {scope: full, methods: [polynomials, smt]}
  impact: wording
  why: 'For $\mu < 0$ the corners are the lowest points of the slice. Two paragraphs later the text itself puts the maximum at the centre for these $\mu$, so only the range is misstated.'
  witness: 'For $\mu = -1/2$, $f = 3/8$ at the centre and $1/4$ at the corners.'
  correction: 'The corners are highest for $\mu \ge 0$.'
  command: 'analyze "0 0 1/2 1; 1 0 0 1/2; 1/2 1 0 0; 0 1/2 1 0"'

- id: 2.1-ex3-special-point-values
  title: The heights of the corners and the centre
  at: [Example 3 of chapter 2]
  kind: number
  topic: ess-maximum
  statement: 'In Example 3, where $A$ is the circulant with first row $(0, 0, -\mu, 1)$, the slice $w_4 = 0$ is a square with corners $(w_2, w_3) = (\pm\sqrt2/4, \pm\sqrt2/4)$. They are the states $(0, 0, 1/2, 1/2)$, $(1/2, 0, 0, 1/2)$, $(1/2, 1/2, 0, 0)$ and $(0, 1/2, 1/2, 0)$, and $f = 1/4$ at each. The centre is $w = (1/2, 0, 0, 0)$, with $f = 1/4 - \mu/4$.'
  uses: [2.1-ex3-canonical-form, 2.1-ex3-w4-region]
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [polynomials, smt]}

- id: 2.1-ex3-five-peaks
  number: E46
  title: The five peaks of Example 3
  at: [Example 3 of chapter 2]
  kind: example
  topic: ess-maximum
  statement: 'In Example 3, where $A$ is the circulant with first row $(0, 0, -\mu, 1)$, the surface has five peaks in general, with the central one at the equilibrium.'
  uses: [2.1-ex3-square-vertices-are-maxima, 2.1-ex3-special-point-values]
  verdict: refuted
  strength: exact
  proof: {scope: full, methods: [polynomials, smt]}
  impact: formula
  reading: 'A peak is a strict local maximum. The other four are the corners of the slice $w_4 = 0$, which the example has just found.'
  why: 'On the slice $f = (1 - \mu)/4 + \mu(w_2^2 + w_3^2)$. So the centre can be a peak only if $\mu < 0$, and the corners only if $\mu > 0$.'
  witness: 'For $\mu = -1/2$ the centre is the only peak. For $\mu = 1/2$ the four corners are the only peaks.'
  correction: 'For $-1 < \mu < 0$ there is one peak, the centre. For $0 < \mu < 1$ there are four, the corners. At $\mu = 0$ the slice is level.'
  argument: 'The step $t$ of the proofs may be as small as one likes, so a state from which it leads up is no peak. A state either holds two opposite species or lies on an edge of the cycle $1 \to 2 \to 3 \to 4 \to 1$; for $\mu > 0$ each case has its own step.'
  command: 'analyze "0 0 -1/2 1; 1 0 0 -1/2; -1/2 1 0 0; 0 -1/2 1 0"'

- id: 2.1-ex3-stable-centre-is-maximum
  title: The stable centre of Example 3 is highest
  at: [Figure 2.2, Example 3 of chapter 2]
  kind: figure
  topic: ess-maximum
  statement: 'In Example 3, where $A$ is the circulant with first row $(0, 0, -\mu, 1)$, for $-1 < \mu < 0$ the centre is globally asymptotically stable, and $f$ is greatest there (panel a).'
  uses: [2.1-ex3-special-point-values]
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [polynomials, smt]}
  cites: ['Lyapunov''s stability theorem', 'LaSalle''s invariance principle']
  reading: 'Globally means from every interior start.'
  argument: 'The function $V = \sum_i \left(u_i - \bar u_i - \bar u_i \ln(u_i/\bar u_i)\right)$ is least at the centre $\bar u$ and grows without bound towards the boundary. Its rate is negative at every other interior state, so the centre is stable and attracts them all. The maximum of $f$ is proved outright.'

- id: 2.1-ex3-edge-maxima-for-positive-mu
  title: The corners are highest for positive parameters
  at: [Example 3 of chapter 2]
  kind: example
  topic: ess-maximum
  statement: 'In Example 3, where $A$ is the circulant with first row $(0, 0, -\mu, 1)$, for $0 < \mu < 1$ mean fitness is higher at $(0, 0, 1/2, 1/2)$, $(1/2, 0, 0, 1/2)$, $(1/2, 1/2, 0, 0)$ and $(0, 1/2, 1/2, 0)$ than at the centre. For $\mu > 1$ these points still give the maximum.'
  uses: [2.1-ex3-special-point-values]
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [polynomials, smt]}

- id: 2.1-ex3-orbits-reach-cycle
  title: The orbits of Example 3 reach a cycle
  at: [Figure 2.2, Example 3 of chapter 2]
  kind: example
  topic: dynamics
  statement: 'In Example 3, where $A$ is the circulant with first row $(0, 0, -\mu, 1)$, for $0 < \mu < 1$ orbits tend to a closed orbit around the centre (panel b).'
  uses: [2.1-ex3-hopf]
  verdict: holds
  strength: numerical
  reading: 'For a generic interior start. The line $u_1 = u_3$, $u_2 = u_4$ is invariant and leads to the centre.'
  book-settings: 'The range of $\mu$.'
  our-settings: '$\mu = 0.2$, $0.5$ and $0.8$, from $(1, 4, 9, 16)/30$ and from a point near the centre.'

- id: 2.1-ex3-centre-is-local-maximum
  title: The centre of Example 3 is a local maximum inside the cycle
  at: [Figure 2.2, Example 3 of chapter 2]
  kind: figure
  topic: ess-maximum
  statement: 'In Example 3, where $A$ is the circulant with first row $(0, 0, -\mu, 1)$, for $0 < \mu < 1$ the centre is a local maximum of $f$, the central peak, though not the global one.'
  uses: [2.1-ex3-five-peaks]
  verdict: refuted
  strength: exact
  proof: {scope: full, methods: [polynomials]}
  impact: formula
  part-of: 2.1-ex3-five-peaks
  why: 'Along the simplex $B$ has the eigenvalues $\mu$, $\mu$ and $-(1 + \mu)$, of both signs. What the caption says of the time average is right.'
  witness: 'For $\mu = 1/2$, $f = 1/8$ at the centre. It rises all the way to $(3/10, 1/4, 1/5, 1/4)$, where it is $51/400$.'
  correction: 'For $\mu > 0$ the centre is a saddle of $f$.'
  command: 'analyze "0 0 -1/2 1; 1 0 0 -1/2; -1/2 1 0 0; 0 -1/2 1 0"'

- id: 2.1-ex3-centre-global-minimum
  number: E7
  title: The centre of Example 3 is lowest for large parameters
  at: [Example 3 of chapter 2]
  kind: example
  topic: ess-maximum
  statement: 'In Example 3, where $A$ is the circulant with first row $(0, 0, -\mu, 1)$, for $\mu > 1$ mean fitness is negative at the centre, and has its global minimum there.'
  uses: [2.1-ex3-special-point-values]
  verdict: refuted
  strength: exact
  proof: {scope: full, methods: [polynomials, smt]}
  impact: formula
  why: 'The centre is lowest only within the slice $w_4 = 0$. The term $-(1 + \mu)w_4^2$ takes $f$ lower on both sides of the centre. Nothing later rests on this remark.'
  witness: 'For $\mu = 2$, $f = -1/4$ at the centre and $-1$ at $(1/2, 0, 1/2, 0)$.'
  correction: 'For $\mu > 1$ the value at the centre is negative, but the minimum is $-\mu/2$, at $(1/2, 0, 1/2, 0)$ and $(0, 1/2, 0, 1/2)$.'
  command: 'analyze "0 0 -2 1; 1 0 0 -2; -2 1 0 0; 0 -2 1 0"'

- id: 2.1-ex3-heteroclinic-above-one
  title: The heteroclinic cycle of Example 3 above one
  at: [Example 3 of chapter 2]
  kind: example
  topic: dynamics
  statement: 'In Example 3, where $A$ is the circulant with first row $(0, 0, -\mu, 1)$, the case $\mu > 1$ is that of a heteroclinic cycle.'
  verdict: holds
  strength: sampled
  reading: 'The orbit of a generic interior start approaches the cycle of edges $1 \to 2 \to 3 \to 4 \to 1$. The line $u_1 = u_3$, $u_2 = u_4$ is invariant and leads to the centre.'
  argument: 'Each of the four edges is an orbit from one vertex to the next. The product $P = u_1 u_2 u_3 u_4$ has $\dot P = (1 - \mu - 4f)P$, and the factor is negative on those edges, so $P$ falls near them.'
  unproved: 'that the orbit of a generic interior start approaches the cycle.'
  our-settings: '$\mu = 1.5$, $2$ and $3$, from $(1, 4, 9, 16)/30$ to $t = 4000$.'

- id: 2.1-ex3-maximum-below-minus-one
  title: The maximum of Example 3 below minus one
  at: [Example 3 of chapter 2]
  kind: example
  topic: ess-maximum
  statement: 'In Example 3, where $A$ is the circulant with first row $(0, 0, -\mu, 1)$, for $\mu < -1$ the centre is unstable. The maximum of $f$ is $-\mu/2$, above the value at the centre, and lies at $w = (1/2, 0, 0, \pm 1/2)$.'
  uses: [2.1-ex3-canonical-form]
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [polynomials, smt]}
  cites: ['Lyapunov''s theorem on instability by linearisation']
  argument: 'The Jacobian at the centre has the positive eigenvalue $-(1 + \mu)/4$, with an eigenvector along the simplex, so the centre is unstable. The rest is proved outright.'

- id: 2.1-ex3-heteroclinic-below-minus-one
  number: E8
  title: The heteroclinic cycle of Example 3 below minus one
  at: [Example 3 of chapter 2]
  kind: example
  topic: dynamics
  statement: 'In Example 3, where $A$ is the circulant with first row $(0, 0, -\mu, 1)$, a heteroclinic cycle arises for $\mu < -1$, as it does for $\mu > 1$.'
  verdict: refuted
  strength: exact
  proof: {scope: cited, methods: [polynomials, smt]}
  cites: ['the mean value theorem']
  impact: formula
  reading: 'As a statement of what orbits do, like the sentence on $\mu > 1$ to which it refers back. The cycle of edges exists for every $\mu$, so its mere existence would not mark out this case.'
  why: 'The cycle of edges is there, so the sentence is true to the letter. But for $\mu < -1$ it does not attract, as it does for $\mu > 1$: at each vertex the opposite species invades at the rate $-\mu$, faster than the next species on the cycle.'
  witness: 'For $\mu = -2$, the product $P = u_1 u_2 u_3 u_4$ has $\dot P/P = 3 - 4f$. On the four edges of the cycle $f \le 1/4$, so $\dot P/P \ge 2$ there. Hence $P$ grows near the cycle, whereas it would tend to 0 on an orbit that approached it.'
  correction: 'For $\mu < -1$ no interior orbit tends to the cycle of edges, and $(1/2, 0, 1/2, 0)$ and $(0, 1/2, 0, 1/2)$ are both ESS.'
  argument: 'Both $P = u_1 u_2 u_3 u_4$ and $Z = u_1 u_3 + u_2 u_4$ vanish on the cycle, so they tend to 0 along an orbit that tends to it. But at interior states with $Z < 1/8$, $P$ and $\dot P$ are positive. By the mean value theorem $P$ would then rise, and could not tend to 0. Each of the two points meets the ESS inequality (2.13) throughout a neighbourhood, and each orbit that we followed tends to one of them.'
  command: 'analyze "0 0 2 1; 1 0 0 2; 2 1 0 0; 0 2 1 0"'
  alternatives:
    - name: mere-existence
      reading: 'The sentence says only that a heteroclinic cycle exists.'
      agrees: true
      gives: 'The edges $1 \to 2 \to 3 \to 4 \to 1$ form one, as they do for every $\mu$.'

- id: 2.1-ex3-cycle-average-fitness
  title: The average fitness on the cycle of Example 3
  at: [Figure 2.2]
  kind: figure
  topic: dynamics
  statement: 'In Example 3, where $A$ is the circulant with first row $(0, 0, -\mu, 1)$, the time average of $f$ over the limit cycle is the value of $f$ at the interior equilibrium.'
  uses: [1.3-time-average-fitness]
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [polynomials]}
  cites: ['the fundamental theorem of calculus']
  reading: 'The caption''s $\bar u$ stands for the height of the surface there. It also calls that point a local maximum, which is a separate claim.'
  argument: 'Inside the simplex, $f(\bar u) - f$ is the rate of $\frac14 \ln(u_1 u_2 u_3 u_4)$. That function returns to its value after one turn of the cycle, so the difference averages to 0.'
  our-settings: '$\mu = 0.2$, $0.5$ and $0.8$.'
