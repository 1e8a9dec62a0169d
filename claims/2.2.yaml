- id: 2.2-canonical-form
  title: The canonical form of the fitness surface
  at: ['Section 2.2, before (2.5)']
  kind: formula
  topic: eigenvalues
  statement: 'An orthogonal $U$ makes $B$ diagonal, with real eigenvalues $\lambda_i$. With $u = Uv$, $f = \sum_i \lambda_i v_i^2$, and the simplex becomes the convex set where $(v, U^T I) = 1$ and $Uv \ge 0$.'
  uses: [2.1-mean-fitness-depends-on-b-only]
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [index-sums, smt]}
  cites: ['the spectral theorem']
  argument: '$B$ is symmetric, so the spectral theorem gives an orthogonal $U$ with $U^T B U$ real and diagonal. For any such $U$ the sum of squares is proved. The two conditions on $v$ say that $Uv$ lies in the simplex, and $U$ takes segments to segments, so the set is convex because the simplex is.'

- id: 2.2-ex1-elliptic
  title: The surface of Example 1 is elliptic
  at: ['Section 2.2, on elliptic and hyperbolic surfaces']
  kind: example
  topic: eigenvalues
  statement: 'In Example 1, where $A$ is the identity, the surface is elliptic: all eigenvalues of $B$ have one sign.'
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums]}

- id: 2.2-ex3-elliptic-or-hyperbolic
  number: E86
  title: The surface of Example 3 can be of either type
  at: ['Section 2.2, on elliptic and hyperbolic surfaces']
  kind: example
  topic: eigenvalues
  statement: 'Call a surface elliptic if all $n$ eigenvalues of $B$ have one sign, and hyperbolic if two have opposite signs. In Example 3, where $A$ is the circulant with first row $(0, 0, -\mu, 1)$, it is the one or the other according to $\mu$.'
  uses: [2.1-ex3-canonical-form]
  verdict: misprint
  strength: exact
  proof: {scope: full, methods: [polynomials, smt]}
  impact: wording
  why: 'The slip is in the definition. It counts the eigenvalue of $I = (1, \dots, 1)$, a direction that leaves the simplex and that Example 5 rightly sets aside.'
  witness: 'The four eigenvalues $1 - \mu$, $\mu$, $\mu$ and $-(1 + \mu)$ sum to zero, so for no $\mu$ do they have one sign.'
  correction: 'Define the type by the form $(Bw, w)$ on the vectors with $(w, I) = 0$. The surface is then elliptic for $-1 < \mu < 0$, and hyperbolic for $\mu < -1$ and $\mu > 0$.'

- id: 2.2-extremum-exists
  title: Mean fitness attains its extrema
  at: ['Section 2.2, the mathematical programming problem']
  kind: remark
  topic: ess-maximum
  statement: 'The maximum and the minimum of $f$ on the simplex are always attained, though perhaps at several points.'
  verdict: holds
  strength: sampled
  cites: ['the extreme value theorem']
  argument: 'The simplex is compact, and $f$ is a polynomial. In Example 1 every vertex is a maximum.'

- id: 2.2-kkt-conditions
  number: E111
  title: Lagrange multipliers at a local maximum
  at: ['Section 2.2, the Lagrangian']
  kind: formula
  topic: ess-maximum
  statement: 'Let $L = (Bu, u) - \mu_0((u, I) - 1) + \sum_j \mu_j u_j$ with $\mu_j \ge 0$ for $j \ge 1$. At a local maximum of $f$ there is a non-zero vector of multipliers with $\partial L/\partial u_j \le 0$ and $u_j\,\partial L/\partial u_j = 0$ for all $j$. At an interior point these conditions reduce to $\partial L/\partial u_j = 0$ with $\mu_0$ as the only multiplier.'
  verdict: misprint
  strength: exact
  proof: {scope: full, methods: [index-sums, smt]}
  impact: wording
  why: 'The condition $\mu_j u_j = 0$ has been left out. What is printed is true at a maximum, but also at every other point: take $\mu_0$ large and $\mu_j = \mu_0 - 2(Bu)_j$. It therefore locates nothing, and does not lead to (2.5).'
  witness: 'If $B$ is the $2 \times 2$ identity, $u = (1/4, 3/4)$ meets the printed conditions with $\mu = (3/2, 1, 0)$. No $\mu_0$ serves alone, since the entries of $Bu$ differ.'
  correction: 'Add $\mu_j u_j = 0$ for $j \ge 1$, and delete the word non-zero. Every local maximum has such multipliers, and an interior point has them just when the entries of $Bu$ are equal.'
  argument: 'If some $(Bu)_i$ exceeds $f$, there are higher states as near as one likes towards vertex $i$. So at a local maximum none does, and $\mu_0 = 2f$ and $\mu_j = 2(f - (Bu)_j)$ serve. The word non-zero has to go because all the multipliers vanish at the peak $(1/2, 1/2)$ of $B = (-1\ 1;\ 1\ {-1})$.'

- id: 2.2-interior-stationarity
  number: E112
  title: The condition for an interior extremum
  at: [(2.5)]
  kind: formula
  topic: ess-maximum
  statement: 'At an interior local extremum of $f$, the Lagrangian $L = (Bu, u) - \mu_0((u, I) - 1)$ has $\partial L/\partial u_j = 0$ for all $j$, and these equations are $Bu = \mu_0 I$, where $I = (1, \dots, 1)$.'
  uses: [2.2-kkt-conditions]
  verdict: misprint
  strength: exact
  proof: {scope: full, methods: [index-sums, smt]}
  impact: wording
  why: 'The gradient of $(Bu, u)$ is $2Bu$, so the $\mu_0$ of (2.5) is half that of the Lagrangian. The later sections use only (2.5) itself, and are not affected.'
  witness: 'If $B$ is the $2 \times 2$ identity, the minimum lies at $u = (1/2, 1/2)$. There $\partial L/\partial u_j = 0$ gives $\mu_0 = 1$, but $Bu = I/2$.'
  correction: 'Begin the Lagrangian with $\frac12 (Bu, u)$. Then (2.5) stands as printed: at an interior local extremum $Bu = \mu_0 I$, with $\mu_0 = f(u)$.'
  argument: 'Where some $(Bu)_i$ differs from $f$, a step $t$ shorter than any given $\delta$ raises $f$ one way and lowers it the other. Short steps stay in the simplex, so the point is no extremum.'

- id: 2.2-multiplier-value
  number: E47
  title: The value of the multiplier
  at: ['Section 2.2, after (2.5)']
  kind: formula
  topic: ess-maximum
  statement: 'If $B$ is non-singular, then $Bu = \mu_0 I$ and $(u, I) = 1$ give $\mu_0 = (B^{-1}I, I)$.'
  uses: [2.2-interior-stationarity]
  verdict: misprint
  strength: exact
  proof: {scope: full, methods: [index-sums, smt]}
  impact: formula
  why: 'From $u = \mu_0 B^{-1} I$ comes $1 = \mu_0 (B^{-1}I, I)$, so a reciprocal is missing. The value is not used again.'
  witness: 'If $B$ is the $2 \times 2$ identity, $u = (1/2, 1/2)$ and $\mu_0 = 1/2$. The printed formula gives 2.'
  correction: 'The $\mu_0$ of (2.5) is $1/(B^{-1}I, I)$.'

- id: 2.2-singular-b-boundary-extremum
  number: E9
  title: A singular B allows no interior extremum
  at: ['Section 2.2, after (2.5)']
  kind: remark
  topic: ess-maximum
  statement: 'If $B$ is singular, every local extremum of $f$ lies on the boundary of the simplex.'
  uses: [2.2-interior-stationarity]
  verdict: refuted
  strength: exact
  proof: {scope: full, methods: [index-sums, smt]}
  impact: formula
  why: 'Subtracting a constant from every entry of $A$ lowers the surface without changing its shape. Lower an interior peak to height 0, and $Bu = 0$ there: $B$ has become singular.'
  witness: '$A = B = (-1\ 1;\ 1\ {-1})$ is singular, and $f = -(u_1 - u_2)^2$ has a strict maximum at $(1/2, 1/2)$.'
  correction: 'If $B$ is singular, an interior local extremum of $f$ has the value 0 or is not strict.'
  argument: 'An interior extremum has $Bu = fI$. If $Bz = 0$ with $z \ne 0$, then $f \cdot (I, z) = 0$. So either $f = 0$, or $z$ lies along the simplex and $f$ is constant on the line through $u$ in that direction.'
  command: 'analyze "-1 1; 1 -1"'

- id: 2.2-second-order-conditions
  title: The conditions at a strict interior maximum
  at: [(2.6)]
  kind: formula
  topic: ess-maximum
  statement: 'At a strict interior local maximum $u$ of $f$, $(Bu, w) = 0$ and $(Bw, w) < 0$ for every $w \ne 0$ with $(w, I) = 0$.'
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums, smt]}
  argument: 'Short steps along $w$ stay in the simplex. If $(Bu, w) \ne 0$, a step along $w$ shorter than any given $\delta$ raises $f$. If $(Bu, w) = 0$, a step of any length lowers $f$ just when $(Bw, w) < 0$.'

- id: 2.2-reduced-form-test
  title: A test for a maximum in reduced coordinates
  at: ['Section 2.2, after (2.6)']
  kind: remark
  topic: ess-maximum
  statement: 'The vectors $r_k = e_1 - e_{k+1}$ are a basis of the complement of $I$. The conditions (2.6) are decided by the sign of the form with coefficients $\beta_{ij} = (Br_i, r_j)$ on the set $\sum_i \alpha_i \xi_i = 0$, where $\alpha_i = (Bu, r_i)$.'
  uses: [2.2-second-order-conditions]
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums, smt]}
  reading: 'The point $u$ is that of the lines before, which solves (2.5). Every $\alpha_i$ is then zero, so the set is the whole space.'
  argument: 'In the proof, column $k + 1$ of $R$ is $r_k$ and the first column is 0, so the indices of $\xi$, $\alpha$ and $\beta$ are one higher than here.'
