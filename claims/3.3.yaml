- id: 3.3-equilibrium-variation
  title: The variation of the equilibrium
  at: [(3.17)]
  kind: formula
  topic: equilibria
  statement: 'With $\bar v = (A^{-1})^T I$, the equilibrium moves at the rate $\bar u'' = (A''\bar u, \bar v)\,\bar u - A^{-1}A''\bar u$, whose entries sum to zero.'
  uses: [3.2-fitness-variation]
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums, smt]}

- id: 3.3-positivity-inequality
  title: The constraint that keeps a small share positive
  at: ['Section 3.3, after (3.17)']
  kind: formula
  topic: equilibria
  statement: 'For a share $\bar u_i = \delta_i$, the requirement $\delta_i + \bar u''_i > 0$ is the same as $\delta_i(1 + (A''\bar u, \bar v)) > (A^{-1}A''\bar u)_i$.'
  uses: [3.3-equilibrium-variation]
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums, smt]}

- id: 3.3-taylor-error-orders
  number: E96
  title: The errors of the Taylor expansions
  at: ['Section 3.3, on slow variation']
  kind: remark
  topic: adaptation
  statement: 'If the entries are twice continuously differentiable, with $|a''_{ij}| \le \alpha\varepsilon$ and $|a''''_{ij}| \le \beta\varepsilon^2$, then over a step $\varepsilon$ the expansions (3.9) have the error $O(\varepsilon^3)$ when cut after the linear terms, and $O(\varepsilon^5)$ after the quadratic ones.'
  uses: [3.2-taylor-increment]
  verdict: needs-condition
  strength: numerical
  impact: wording
  why: 'The two bounds give only $O(\varepsilon^4)$ for the second error. The printed order is right for a smooth function of $\varepsilon\tau$, which is probably what is meant, and nothing later uses it.'
  witness: '$a(\tau) = \varepsilon^3\tau - \varepsilon^4 \sin(\tau/\varepsilon)$ meets both bounds. Its quadratic expansion at 0 vanishes, and $a(\varepsilon) = (1 - \sin 1)\,\varepsilon^4$.'
  correction: 'Assume also that $a''''''_{ij} = O(\varepsilon^2)$, uniformly over the step.'
  cites: ["Taylor's theorem with remainder"]

- id: 3.3-objective-index-order
  number: E56
  title: The order of the indices in the objective
  at: ['Section 3.3, the linear programme', (3.14)]
  kind: formula
  topic: adaptation
  statement: 'In coordinates, the variation (3.11) is $\bar f'' = \bar f \sum a''_{ij}\bar u_i \bar v_j$. This sum appears in (3.14), and is the objective of each step.'
  uses: [3.2-fitness-variation]
  verdict: misprint
  strength: exact
  proof: {scope: full, methods: [index-sums, smt]}
  impact: formula
  why: '$(A''\bar u, \bar v) = \sum a''_{ij}\bar v_i \bar u_j$: the row index belongs to $\bar v$. At a circulant matrix the two sums agree. The book''s own runs use the right order, since it gives the entries of (3.31) to every digit, whereas the printed order makes the anthill''s fitness fall.'
  witness: 'For $A = \begin{pmatrix} 0 & 1 \\ 2 & 0 \end{pmatrix}$ we have $\bar f = a_{12}a_{21}/(a_{12} + a_{21})$, so $\partial\bar f/\partial a_{12} = 4/9$. With $\bar u = (1/3, 2/3)$ and $\bar v = (1, 1/2)$, the printed sum gives $1/9$.'
  correction: 'Write $\bar v_i \bar u_j$ for $\bar u_i \bar v_j$, here and in Section 3.2.'
  command: 'analyze "0 1; 2 0"'

- id: 3.3-constraint-reference
  number: E97
  title: The inequality that keeps the matrix admissible
  at: ['Section 3.3, before the linear programme']
  kind: remark
  topic: adaptation
  statement: 'Staying in the admissible set (3.5) requires the inequality (3.14) at every evolutionary time.'
  verdict: misprint
  strength: exact
  proof: {scope: cited, methods: [index-sums, smt]}
  impact: wording
  why: '(3.14) says that the fitness does not rise. The programme printed next uses (3.15).'
  witness: 'From the unit 3-cycle, lower the three links and raise the other six entries at the same rate. The norm falls, and the left side of (3.14) is $\Delta\tau/3 > 0$.'
  correction: 'Read (3.15). It is required where $\sum a_{ij}^2 = M$.'
  cites: ["the order limit theorem"]
  argument: 'Let a path start at $A$ on the sphere, and be at the admissible matrix $B$ a time $\Delta\tau$ later. It is proved that the difference quotient $D$ has $\sum d_{ij}a_{ij} \le 0$. As $\Delta\tau \to 0$ it tends to $A''$, and the inequality is kept.'

- id: 3.3-objective-drops-f
  number: E98
  title: The factor in front of the objective
  at: ['Section 3.3, the linear programme']
  kind: formula
  topic: adaptation
  statement: 'The objective of the linear programme, the sum of the $a''_{ij}$ weighted by $\bar u$ and $\bar v$ with no further factor, equals $\bar f''$.'
  uses: [3.2-fitness-variation]
  verdict: misprint
  strength: exact
  proof: {scope: full, methods: [index-sums, smt]}
  impact: wording
  why: 'The factor $\bar f$ of the previous display is left out. The best step is the same when $\bar f > 0$, as in all the book''s examples. When $\bar f < 0$ the programme seeks the least fitness.'
  witness: 'Minus the identity matrix of size 2 is permanent, with $\bar f = -1/2$. If every entry rises at the rate 1, then $\bar f'' = 1$ and the sum is $-2$.'
  correction: 'The sum is $\bar f''/\bar f$. Restore the factor, or assume $\bar f > 0$.'
  command: 'analyze "-1 0; 0 -1"'

- id: 3.3-step-is-linear-programme
  title: Each step is a linear programme
  at: ['Section 3.3, the linear programme']
  kind: remark
  topic: adaptation
  statement: 'The best step maximises the first variation of $\bar f$ subject to $\sum a''_{ij}a_{ij} \le 0$ and a common bound on each $|a''_{ij}|$. Near the boundary of the simplex, rows from (3.17) are added.'
  uses: [3.2-fitness-variation, 3.3-equilibrium-variation, 3.2-norm-derivative-sign]
  verdict: holds
  strength: sampled
  argument: 'The objective here is the variation (3.11) itself; two errata concern how it is written out. The row $\sum a''_{ij}a_{ij} \le 0$ holds the norm to first order only: a step that changes each entry by at most $h$ can add $n^2h^2$ to the squared norm.'

- id: 3.3-fitness-not-convex
  title: The equilibrium fitness need not be convex
  at: ['Section 3.3, after the linear programme']
  kind: remark
  topic: ess-maximum
  statement: 'That the admissible set and the simplex are convex does not make $\bar f$ a convex function of the matrix, nor ensure that it attains a global maximum.'
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums, polynomials, smt]}
  argument: 'Two pairs of invertible matrices of size 2 show that $\bar f$ is neither convex nor concave. Nor is a maximum attained when $n \ge 2$: at an interior equilibrium $\bar f < \sqrt{M/n}$, and for every $0 < \varepsilon < 1$ an admissible matrix has $\bar f = (1 - \varepsilon)^2\sqrt{M/n}$. That matrix is invertible, so it does not matter whether the singular ones count.'

- id: 3.3-equilibrium-stays-fixed
  title: The equilibrium can rest for many steps
  at: ['Section 3.3, after the linear programme']
  kind: remark
  topic: adaptation
  statement: 'Numerical experiments show the interior equilibrium staying unchanged for a large number of steps.'
  verdict: holds
  strength: numerical
  reading: 'The experiments meant are those on the unit cycles: Section 3.5 recalls this as a finding on the simple hypercycle, and Section 3.6 reports an equilibrium that moves. Unchanged means to within the step size. Where the book says it of all four examples, it is an erratum (claim 3.0-three-phases-in-all-systems).'
  book-settings: 'The starting matrix, and three step sizes without saying which was used. No rule for ties and no floor.'
  our-settings: 'Step and floor are from the authors'' public programs (DrozhzhinSV/Dissertation), and we infer that the book''s runs had them too: an entry changes by at most 0.001 a step, and a share at or below 0.02 may not fall. The rule for ties is ours: tied entries give way in reading order.'
  alternatives:
    - name: reversed-ties
      reading: 'Tied entries give way in reverse reading order. On a unit cycle this only rearranges the equilibrium shares, though it changes the dynamics.'
      agrees: true
      gives: 'No share moves by 0.001 in 100 steps.'
    - name: shared-ties
      reading: 'Tied entries give way equally.'
      agrees: true
      gives: 'No share moves at all.'
    - name: half-step
      reading: 'The step size is 0.0005.'
      agrees: true
      gives: 'No share moves by 0.001 in 100 steps.'

- id: 3.3-fixed-equilibrium-maximum
  title: With the equilibrium fixed, fitness attains a maximum
  at: ['Section 3.3, on a fixed equilibrium']
  kind: theorem
  topic: ess-maximum
  statement: 'For a fixed interior point $u^*$, the functional $F(A) = (Au^*, u^*)$ is linear and attains its global maximum on the admissible set (3.5).'
  uses: [3.1-admissible-set-convex, 3.3-functional-bound]
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums, smt]}
  reading: 'The set is the closed ball that (3.5) displays, singular matrices included.'
  argument: 'By the Cauchy–Schwarz inequality the maximum is $\sqrt M\,\|u^*\|^2$, at a multiple of $u^* u^{*T}$. If $u^*$ must also stay an equilibrium, it is $\sqrt{M/n}\,\|u^*\|$, at a matrix with equal rows. Both matrices have rank one.'

- id: 3.3-functional-bound
  number: E99
  title: The bound on the fitness functional
  at: ['Section 3.3, on a fixed equilibrium']
  kind: proof-step
  topic: ess-maximum
  statement: 'On the admissible set (3.5) we have $\|A\| \le M$, and hence $|(Au^*, u^*)| \le M$.'
  verdict: misprint
  strength: exact
  proof: {scope: full, methods: [index-sums, smt]}
  impact: wording
  why: '$M$ bounds the square of the norm. The printed bound is true when $M \ge 1$, and the argument needs only that there is some bound.'
  witness: 'For $A = \begin{pmatrix} 0 & 0.1 \\ 0.1 & 0 \end{pmatrix}$ and $u^* = (1/2, 1/2)$, we have $M = 0.02$ and $F = 0.05$.'
  correction: 'On the admissible set $\|A\| \le \sqrt M$, and $|(Au^*, u^*)| \le \sqrt M$ for every $u^*$ in the simplex.'
  command: 'analyze "0 0.1; 0.1 0"'

- id: 3.3-fitness-ceiling
  title: A ceiling on the equilibrium fitness
  at: ['Section 3.3, on a fixed equilibrium']
  kind: theorem
  topic: adaptation
  statement: 'At any interior equilibrium, $\bar f \le \|A\|\,\|\bar u\|/\sqrt n$, where $\|A\|^2 = \sum a_{ij}^2$. Equality needs all rows of $A$ to be the same multiple of $\bar u$. The adaptation of the cycles with 3, 5 and 9 species ends at this ceiling, to five digits.'
  verdict: holds
  strength: sampled
  addition: true
  unproved: 'that the three runs end at the ceiling, which is computed in floating point.'
  argument: |
    Each row $a_i$ has $(a_i, \bar u) = \bar f$, so $\|a_i\| \ge |\bar f|/\|\bar u\|$ by the Cauchy–Schwarz inequality. Square, and sum over the $n$ rows.

    This bounds the plateau of phase 3. At the centre $\|\bar u\| = 1/\sqrt n$, so the fitness cannot pass $\sqrt M/n$ while the equilibrium rests. To go further the shares must become unequal, though in our runs they part before the fitness is that high. The ceiling is highest, $\sqrt{M/n}$, at a vertex, and the floor on the shares decides how near to one a run can come.
  our-settings: 'Step and floor are from the authors'' public programs (DrozhzhinSV/Dissertation), and we infer that the book''s runs had them too: an entry changes by at most 0.001 a step, and a share at or below 0.02 may not fall. The rule for ties is ours: tied entries give way in reading order.'
