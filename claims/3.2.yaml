- id: 3.2-taylor-increment
  number: E95
  title: The increment in the Taylor expansions
  at: [(3.9)]
  kind: formula
  topic: adaptation
  statement: 'The values of $A$, $\bar u$ and $\bar f$ at $\tau + h$ are given by Taylor polynomials of second order in $\Delta\tau$.'
  verdict: misprint
  strength: reading
  impact: wording
  why: 'The increment is called $h$ on the left and $\Delta\tau$ on the right, and $h$ is not defined.'
  correction: 'Read $\tau + \Delta\tau$ on the left.'

- id: 3.2-adjoint-sum
  title: The sum of the adjoint vector
  at: [(3.10)]
  kind: formula
  topic: equilibria
  statement: 'If $A$ is invertible, with an interior equilibrium of mean fitness $\bar f$, and $A^T \bar v = I$, then $(\bar v, I) = 1/\bar f$.'
  uses: [3.1-equilibrium-equation]
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums, smt]}

- id: 3.2-fitness-variation
  title: The variation of the mean fitness
  at: [Theorem 3.2.2, (3.11), (3.12)]
  kind: theorem
  topic: adaptation
  statement: 'Let $A(\tau)$ be smooth and invertible, with an interior equilibrium $\bar u$, and let $A^T \bar v = I$. Then $A''\bar u + A\bar u'' = \bar f'' I$, and $\bar f'' = (A''\bar u, \bar v)\,\bar f$.'
  uses: [3.1-equilibrium-equation, 3.2-adjoint-sum]
  verdict: holds
  strength: sampled
  reading: 'The equilibrium is differentiable too, as Assumption 3.2.1 requires throughout Sections 3.2 and 3.3.'
  proof: {scope: full, methods: [index-sums, smt]}

- id: 3.2-necessary-condition
  number: E21
  title: A necessary condition for a maximum of fitness
  at: [Corollary 3.2.3, (3.13)]
  kind: theorem
  topic: ess-maximum
  statement: 'If $\bar f$ has a local maximum over the admissible set (3.5) at an invertible matrix with an interior equilibrium, then $\bar u_i \bar v_j = \mu a_{ij}$ for one constant $\mu$.'
  uses: [3.2-fitness-variation, 3.2-norm-derivative-sign, 3.3-objective-index-order]
  verdict: vacuous
  strength: exact
  proof: {scope: full, methods: [index-sums, smt]}
  impact: result
  reading: 'The maximum is over the admissible set, as printed, and $n \ge 2$. That set is the closed ball; it is Assumption 3.2.1 that makes the maximiser invertible. Read as a maximum along one path only, the corollary is false: take a constant path.'
  why: 'No such maximum exists. The conclusion itself shows it, since it gives $A$ rank one, while Assumption 3.2.1 and the definition of $\bar v$ take $A$ to be invertible. The indices are also transposed: stationarity would read $\bar v_i \bar u_j = \mu a_{ij}$.'
  witness: 'The 2-cycle has $\bar f = 1/2$ and squared norm 2. Moving it towards the matrix with all entries $1/2$ keeps $\bar f$ and lowers the norm, so it can then be scaled up to a higher fitness.'
  correction: 'For $n \ge 2$, arbitrarily near any admissible invertible matrix with an interior equilibrium there is another with a higher $\bar f$. Among the admissible matrices with a given interior equilibrium $\bar u$, the best is $a_{ij} = \sqrt{M/n}\,\bar u_j/\|\bar u\|$, which is singular.'
  argument: |
    Let $B$ be the matrix whose rows all equal $\bar f \bar u/\|\bar u\|^2$. Then $B\bar u = \bar f I = A\bar u$, so each row of $A - B$ is orthogonal to $\bar u$, and $$\|A\|^2 = \|B\|^2 + \|A - B\|^2.$$

    An invertible $A$ differs from $B$. For $0 < t < 1$ the matrix $C = A + t(B - A)$ has the same equilibrium and fitness, but a smaller norm. It is $A$ times an invertible matrix $G$. Its fitness is not zero, so a multiple $N = \lambda C$ with $\lambda$ near 1 is fitter and has no more norm than $A$. The proved statement names $\lambda$, and bounds $\|N - A\|^2$ by $3t^2\|A\|^2$.
  command: 'adapt "0 1; 1 0" --steps 100'

- id: 3.2-norm-derivative-sign
  title: An admissible path does not raise the norm
  at: [(3.15)]
  kind: proof-step
  topic: adaptation
  statement: 'If $\sum a_{ij}^2 = M$, then every path from $A$ that stays in the admissible set has $\sum a''_{ij} a_{ij} \le 0$ in the forward direction.'
  uses: [3.1-admissible-set-convex]
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [index-sums, smt]}
  reading: 'The book says this at a local maximum of $\bar f$, which can lie only on that sphere, since $\bar f \ne 0$ scales with $A$.'
  cites: ["the order limit theorem"]
  argument: 'Let a path start at $A$ on the sphere, and be at the admissible matrix $B$ a time $\Delta\tau$ later. It is proved that the difference quotient $D$ has $\sum d_{ij}a_{ij} \le 0$. As $\Delta\tau \to 0$ it tends to $A''$, and the inequality is kept.'

- id: 3.2-second-variation
  title: The second variation of the mean fitness
  at: [(3.16)]
  kind: formula
  topic: adaptation
  statement: 'The second derivatives satisfy $A''''\bar u + 2A''\bar u'' + A\bar u'''' = \bar f'''' I$. Where $\bar f'' = 0$, we have $\bar u'' = -A^{-1}A''\bar u$ and $\bar f''''(\bar v, I) = (A''''\bar u, \bar v) - 2(A''A^{-1}A''\bar u, \bar v)$.'
  uses: [3.2-fitness-variation]
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums, smt]}

- id: 3.2-sufficient-condition
  number: E55
  title: A sufficient condition for a maximum of fitness
  at: ['Section 3.2, after (3.16)']
  kind: theorem
  topic: ess-maximum
  statement: 'With $B = 2A''A^{-1}A''$, the mean fitness has a maximum if $\sum (a''''_{ij} - b_{ij})\bar u_i \bar v_j \le 0$ while $\sum a''_{ij}\bar u_i \bar v_j = 0$.'
  uses: [3.2-second-variation, 3.3-objective-index-order]
  verdict: needs-condition
  strength: exact
  proof: {scope: cited, methods: [index-sums, smt]}
  impact: result
  reading: 'The maximum is along the path $A(\tau)$, which is the lenient reading. Over the whole admissible set no invertible matrix is a maximum (claim 3.2-necessary-condition).'
  why: 'A second derivative of zero decides nothing. Besides, the indices are transposed, and $\bar f''''$ is $\bar f$ times the sum in the right order, so the sign of $\bar f$ matters. The abstract announces this condition, but the numerical method does not use it.'
  witness: 'Let $A(\tau) = (1 + \tau^3)C$, with $C$ the unit 3-cycle. Both sums vanish at $\tau = 0$, yet $\bar f = (1 + \tau^3)/3$ is increasing.'
  correction: 'Let $A(\tau)$ be twice continuously differentiable and invertible, with an interior equilibrium. If $\bar f > 0$, $\sum a''_{ij}\bar v_i \bar u_j = 0$ and $\sum (a''''_{ij} - b_{ij})\bar v_i \bar u_j < 0$ at some $\tau$, then $\bar f$ has a strict local maximum there along the path.'
  cites: ["Cramer's rule", "the second-derivative test"]
  argument: 'By Cramer''s rule $\bar u$ and $\bar f$ are as smooth as $A$, so (3.6) can be differentiated twice. From these equations and the three conditions it is proved that $\bar f'' = 0$ and $\bar f'''' < 0$. The second-derivative test gives the strict local maximum.'
