- id: 2.6-symmetric-satisfies-conditions
  title: Symmetric matrices meet the two conditions
  at: [Section 2.6]
  kind: remark
  topic: ess-maximum
  statement: 'For every symmetric $A$, some $M$ has $C = MB$ and $MI = 0$.'
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums]}
  reading: 'The conditions are the equations (2.7) and (2.8), as the book names them in Theorem 2.4.4. They do not ask that $M$ be non-singular.'
  argument: '$M = 0$ serves.'

- id: 2.6-unstable-equilibrium-boundary-maximum
  title: An unstable equilibrium puts the maximum on the boundary
  at: [Section 2.6, 'Chapter 2, abstract']
  kind: remark
  topic: ess-maximum
  statement: 'If the only interior equilibrium of a replicator system is unstable, the global maximum of $f$ lies on the boundary.'
  uses: [2.4-unstable-maximum-on-boundary]
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [index-sums, smt]}
  reading: 'The unique equilibrium is the only interior one, since every vertex is at rest. The sentence is taken alone, without the supposition of Theorem 2.4.6 that the equilibrium is a local maximum.'
  argument: 'Suppose that $f$ has an interior local maximum $v$. The surface is no higher at $v \pm \varepsilon\xi$ once $\varepsilon$ is small enough, which is all that the proved statement asks. Then the function $V$ of the proof of Theorem 2.4.6, which by Gibbs'' inequality is positive off $\bar u$, does not rise, and $\bar u$ is stable by Lyapunov''s theorem. So if $\bar u$ is unstable there is no such $v$, and the maximum that $f$ attains on the simplex lies on the boundary. No condition on $C$ is needed.'
  cites: ["Gibbs' inequality", "Lyapunov's stability theorem", "the extreme value theorem"]

- id: 2.6-multiple-maxima-allow-cycles
  title: Several peaks can come with cycles
  at: [Section 2.6]
  kind: remark
  topic: dynamics
  statement: 'A surface with several local maxima can come with closed or heteroclinic orbits when the only interior equilibrium is unstable, as in Example 3.'
  uses: [2.1-ex3-edge-maxima-for-positive-mu, 2.1-ex3-orbits-reach-cycle, 2.1-ex3-heteroclinic-above-one]
  see: [2.1-ex3-cycle-proved]
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [polynomials, smt, intervals]}
  cites: ["the principle of linearised stability", "the convergence of bounded solutions of a scalar equation"]
  argument: 'For every $\mu > 0$ in Example 3, four points are proved to be higher than all others, and the centre to be the only interior equilibrium. Two of its eigenvalues are $(\mu \pm i)/4$, so it is unstable. Along each edge from a vertex to the next, $\dot s = s(1 - s)^2$, so the edge is a heteroclinic orbit. For $\mu = 1/2$ a closed orbit is enclosed in interval arithmetic. The sentence does not say that the edges attract, which for $\mu > 1$ we have only simulated.'

- id: 2.6-lv-unstable-boundary-maximum
  number: E114
  title: An unstable Lotka–Volterra system is highest on the boundary
  at: [Section 2.6]
  kind: remark
  topic: ess-maximum
  statement: 'The surface $F = (r, u) - (Au, u)/2$ of the general Lotka–Volterra system $\dot u_i = u_i(r_i - (Au)_i)$ shares this property: if the only interior equilibrium is unstable, the global maximum lies on the boundary of the orthant.'
  uses: [2.5-lv-unstable-not-maximum]
  verdict: needs-condition
  strength: exact
  proof: {scope: cited, methods: [index-sums, smt]}
  impact: wording
  reading: 'The sentence refers to all the properties listed before it, and this is the last of them. The chapter defines no ESS for these systems, and an interior local maximum of a quadratic is always global.'
  why: 'Unlike the simplex, the orthant is unbounded, and $F$ need not have a maximum on it.'
  witness: 'For $A = (-1\ 2;\ 2\ {-1})$ and $r = (1, 1)$ the only interior equilibrium, $(1, 1)$, is unstable. On the first axis $F = u_1 + u_1^2/2$, which has no upper bound.'
  correction: 'Add that $F$ has a maximum on the orthant, as it does if $A$ is non-negative with a positive diagonal. If an interior equilibrium is unstable, that maximum is attained only on the boundary.'
  cites: ["the strict concavity of the logarithm", "Lyapunov's stability theorem", "the extreme value theorem"]
  argument: 'Suppose that $F$ has an interior local maximum $v$. The surface is no higher at $v \pm \varepsilon\xi$ once $\varepsilon$ is small enough, which is all that the proved statement asks. Then $V = \sum_i \left(u_i - \bar u_i - \bar u_i \ln(u_i/\bar u_i)\right)$ does not rise. It is positive off $\bar u$, since the logarithm is strictly concave, so $\bar u$ is stable by Lyapunov''s theorem. So with an unstable $\bar u$ no maximum is interior. For a non-negative $A$ it is proved that $F \le \sum_i (r_i u_i - a_{ii} u_i^2/2)$. With a positive diagonal, $F$ is therefore below $F(0) = 0$ outside a bounded set, and attains a maximum.'
  command: 'analyze "-1 2; 2 -1" --growth 1,1 --form r-Au'
