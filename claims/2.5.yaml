- id: 2.5-lv-rate-formula
  title: The rate of change of the Lotka–Volterra surface
  at: [(2.17)]
  kind: formula
  topic: dynamics
  statement: 'For the system $\dot u_i = u_i(r_i - (Au)_i)$ with the surface $F = (r, u) - (Au, u)/2$, $\dot F = \sum_i u_i (r_i - (Bu)_i)^2 + \sum_i (Cu)_i ((Bu)_i - r_i) u_i$.'
  uses: [2.1-mean-fitness-depends-on-b-only]
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums]}

- id: 2.5-lv-symmetric-monotone
  title: A symmetric Lotka–Volterra system climbs its surface
  at: ['Section 2.5, after (2.17)']
  kind: remark
  topic: dynamics
  statement: 'For the system $\dot u_i = u_i(r_i - (Au)_i)$ with the surface $F = (r, u) - (Au, u)/2$, $\dot F \ge 0$ if $A$ is symmetric.'
  uses: [2.5-lv-rate-formula]
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums]}

- id: 2.5-lv-maximum-if
  number: E15
  title: 'When a Lotka–Volterra equilibrium is highest: sufficiency'
  at: [Theorem 2.5.1, (2.18)]
  kind: theorem
  topic: ess-maximum
  statement: 'For the system $\dot u_i = u_i(r_i - (Au)_i)$ with the surface $F = (r, u) - (Au, u)/2$, let the only stable equilibrium be interior. If $C = MB$ with $\det M \ne 0$ and $Mr = 0$, then $F$ has its maximum over the orthant there.'
  uses: [2.5-lv-determinant, 2.5-lv-stable-implies-positive-definite, 2.5-lv-critical-point]
  verdict: vacuous
  strength: exact
  proof: {scope: full, methods: [index-sums, smt]}
  impact: result
  why: '$\det M \ne 0$ and $Mr = 0$ force $r = 0$. An interior equilibrium then lies on a ray of equilibria, all equally stable, and is not the only one. Deleting $\det M \ne 0$ leaves a false statement, since stability does not make $B$ positive definite.'
  witness: 'No system meets the printed hypotheses. A singular $M$ exists for $A = (1\ 2\ 0;\ 0\ 1\ 3;\ 2\ 1\ 3)$ and $r = (3, 4, 6)$. The only stable equilibrium is $(1, 1, 1)$, where $F = 13/2$, but $F(0, 4, 0) = 8$.'
  correction: 'If $B$ is positive definite, and $C = MB$ and $Mr = 0$ for some $M$, necessarily singular, then $F$ has its maximum at the interior equilibrium.'
  argument: 'For $y = M^T \bar u$ the conditions give $Ay = 0$ and $B\bar u - r = By$, so a definite $B$ makes $y = 0$ and $\bar u$ a critical point. The proved statement asks that $(Bx, x) > 0$ only for $x = y$, $\bar u$ and $u - \bar u$, so it covers every positive definite $B$ and every $u \ne \bar u$. Since $(r, \bar u) > 0$, $r$ is a null vector of $M$ other than 0.'
  command: 'analyze "1 2 0; 0 1 3; 2 1 3" --growth 3,4,6 --form r-Au'

- id: 2.5-lv-maximum-only-if
  title: 'When a Lotka–Volterra equilibrium is highest: necessity'
  at: [Theorem 2.5.1, (2.18)]
  kind: theorem
  topic: ess-maximum
  statement: 'For the system $\dot u_i = u_i(r_i - (Au)_i)$ with the surface $F = (r, u) - (Au, u)/2$, let the only stable equilibrium be interior. If $F$ has its maximum over the orthant there, then $C = MB$ with $\det M \ne 0$ and $Mr = 0$.'
  uses: [2.3-coincidence-only-if]
  verdict: refuted
  strength: exact
  proof: {scope: full, methods: [index-sums, smt]}
  impact: result
  part-of: 2.5-lv-maximum-if
  why: 'For $r \ne 0$ the conclusion can never be met, since $Mr = 0$ makes $M$ singular.'
  witness: 'If $A$ is the $2 \times 2$ identity and $r = (1, 1)$, the stable equilibrium $(1, 1)$ is the maximum of $F$. The only $M$ with $C = MB$ is $M = 0$.'
  correction: 'If $B$ is non-singular and $F$ has its maximum at the interior equilibrium, then $M = CB^{-1}$ has $Mr = 0$, and is singular.'
  argument: 'A non-singular $B$ has $B\bar u \ne 0$, and $M = CB^{-1}$ has $MB = C$. The proved statement asks for the inequality of a maximum only at points that tend to $\bar u$ with $\varepsilon$, and covers every interior maximum. So $r$ is a null vector of $M$ other than 0.'
  command: 'analyze "1 0; 0 1" --growth 1,1 --form r-Au'

- id: 2.5-lv-determinant
  number: E92
  title: The determinant of A in the proof
  at: [Proof of Theorem 2.5.1]
  kind: proof-step
  topic: equilibria
  statement: 'In the setting of Theorem 2.5.1, the only interior equilibrium solves $A\bar u = r$, with $\det A = 0$.'
  verdict: misprint
  strength: exact
  proof: {scope: cited, methods: [index-sums, smt]}
  impact: wording
  reading: 'With $M$ allowed to be singular, so that the setting has cases. With (2.18) as printed, $r = 0$ and the determinant does vanish, but then the equilibrium is not unique.'
  why: 'The equilibrium is unique just when the determinant is not zero.'
  witness: 'If $A$ is the $2 \times 2$ identity and $r = (1, 1)$, the only interior equilibrium is stable, $M = 0$ serves, and $\det A = 1$.'
  correction: '$\det A \ne 0$.'
  cites: ["the invertible matrix theorem"]
  argument: 'If $\det A = 0$, some $y \ne 0$ has $Ay = 0$. Every $\bar u + ty$ is then proved to be an equilibrium, and for small $t$ it is interior, so $\bar u$ is not the only one.'
  command: 'analyze "1 0; 0 1" --growth 1,1 --form r-Au'

- id: 2.5-lv-stable-implies-positive-definite
  number: E16
  title: Stability makes B positive definite
  at: [Proof of Theorem 2.5.1]
  kind: proof-step
  topic: eigenvalues
  statement: 'If an interior equilibrium of $\dot u_i = u_i(r_i - (Au)_i)$ is stable, the symmetric part $B$ of $A$ is positive definite.'
  verdict: refuted
  strength: exact
  proof: {scope: cited, methods: [index-sums, smt]}
  impact: result
  reading: 'Under the standing assumption $C = MB$ and $Mr = 0$, with $M$ allowed to be singular.'
  why: 'The step is right for a symmetric $A$ and stability in the linear approximation. In general the implication runs the other way: the skew part can stabilise an equilibrium at a saddle of $F$, and the conclusion of the theorem then fails too.'
  witness: 'For $A = (1\ 2\ 0;\ 0\ 1\ 3;\ 2\ 1\ 3)$ and $r = (3, 4, 6)$, the equilibrium $(1, 1, 1)$ has $C\bar u = 0$. Its characteristic polynomial $x^3 + 5x^2 + 4x + 12$ is stable, since $5 \cdot 4 > 12$. Yet $\det B = -1$.'
  correction: 'If $B$ is positive definite, an interior equilibrium is stable.'
  cites: ["the strict concavity of the logarithm", "Lyapunov's theorem on asymptotic stability"]
  argument: 'The function $V = \sum_i \left(u_i - \bar u_i - \bar u_i \ln(u_i/\bar u_i)\right)$ is positive off $\bar u$, since the logarithm is strictly concave. Its rate is proved to be $-(B\xi, \xi)$ with $\xi = u - \bar u$. For a positive definite $B$ this is negative off $\bar u$, and Lyapunov''s theorem applies.'
  command: 'analyze "1 2 0; 0 1 3; 2 1 3" --growth 3,4,6 --form r-Au'

- id: 2.5-lv-critical-point
  title: The equilibrium is a critical point of the surface
  at: [(2.19), Proof of Theorem 2.5.1]
  kind: proof-step
  topic: ess-maximum
  statement: 'For the system $\dot u_i = u_i(r_i - (Au)_i)$ with the surface $F = (r, u) - (Au, u)/2$, $C = MB$ and $Mr = 0$ give $B\bar u = r$ at the only interior equilibrium. The gradient of $F$ is $r - Bu$ and its Hessian is $-B$, so for a positive definite $B$ that point is the global maximum.'
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums, smt]}
  reading: 'The step does not use $\det M \ne 0$, so we test it without that part of (2.18).'
  argument: 'For $y = M^T \bar u$ the conditions give $Ay = 0$ and $B\bar u - r = By$. For a small $\varepsilon$ the equilibrium $v = \bar u + \varepsilon y$ is interior, so it is $\bar u$, and $y = 0$. The proved statement asks for uniqueness only at $v$.'

- id: 2.5-lv-unstable-not-maximum
  title: An unstable Lotka–Volterra equilibrium is not highest
  at: [Corollary 2.5.2]
  kind: theorem
  topic: ess-maximum
  statement: 'For the system $\dot u_i = u_i(r_i - (Au)_i)$ with the surface $F = (r, u) - (Au, u)/2$, let $C = MB$ with $\det M \ne 0$ and $Mr = 0$. If the only interior equilibrium is unstable, $F$ does not have its maximum there.'
  uses: [2.5-lv-maximum-if]
  verdict: vacuous
  strength: exact
  proof: {scope: cited, methods: [index-sums, smt]}
  impact: wording
  part-of: 2.5-lv-maximum-if
  why: 'The corollary inherits $\det M \ne 0$ from (2.18). Its conclusion is true without any condition on $C$.'
  witness: '$\det M \ne 0$ and $Mr = 0$ force $r = 0$, and then every multiple of an interior equilibrium is one too.'
  correction: 'An unstable interior equilibrium is never a maximum of $F$, not even a local one.'
  cites: ["the strict concavity of the logarithm", "Lyapunov's stability theorem"]
  argument: 'Suppose that $F$ has an interior local maximum $v$. The surface is no higher at $v \pm \varepsilon\xi$ once $\varepsilon$ is small enough, which is all that the proved statement asks. Then $V = \sum_i \left(u_i - \bar u_i - \bar u_i \ln(u_i/\bar u_i)\right)$ does not rise. It is positive off $\bar u$, since the logarithm is strictly concave, so $\bar u$ is stable by Lyapunov''s theorem. The correction is the case $v = \bar u$.'

- id: 2.5-ex6-stability
  title: The stability of the three competitors
  at: [Example 6 of chapter 2]
  kind: example
  topic: eigenvalues
  statement: 'In Example 6, where $r = (1, 1, 1)$, $A$ is the circulant with first row $(1, \alpha, \beta)$ and $\mu = (\alpha + \beta)/2$, $B$ is the circulant with first row $(1, \mu, \mu)$. The equilibrium with all entries $1/(1 + 2\mu)$ is stable for $\mu < 1$ and unstable for $\mu > 1$.'
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [polynomials, smt]}
  reading: 'With $\mu > -1/2$, so that the equilibrium lies in the orthant.'
  cites: ["the principle of linearised stability"]
  argument: 'By the proved characteristic polynomial, the eigenvalues at the equilibrium are $-1$ and $\rho \pm i\sqrt{3}\,\omega$, where $\rho$ has the sign of $\mu - 1$. So the linearisation shows stability for $\mu < 1$ and instability for $\mu > 1$.'

- id: 2.5-ex6-condition-satisfied
  title: Example 6 meets the condition of the theorem
  at: [Example 6 of chapter 2]
  kind: example
  topic: ess-maximum
  statement: 'In Example 6, where $r = (1, 1, 1)$, $A$ is the circulant with first row $(1, \alpha, \beta)$ and $\mu = (\alpha + \beta)/2$, $C\bar u = 0$, and therefore (2.18) holds: $C = MB$ with $\det M \ne 0$ and $Mr = 0$.'
  uses: [2.5-ex6-stability]
  verdict: refuted
  strength: exact
  proof: {scope: full, methods: [polynomials, smt]}
  impact: wording
  part-of: 2.5-lv-maximum-if
  why: 'No system with $r \ne 0$ has both $\det M \ne 0$ and $Mr = 0$. Nor does $C\bar u = 0$ give even a singular $M$ in every case, since $B$ is singular at $\mu = 1$.'
  witness: 'For $\alpha = 1$ and $\beta = 0$ the only $M$ is $(0\ 1\ {-1};\ {-1}\ 0\ 1;\ 1\ {-1}\ 0)$, with determinant 0. For $\alpha = 2$ and $\beta = 0$ there is no $M$ at all.'
  correction: 'For $\mu > -1/2$, a singular $M$ has $C = MB$ and $Mr = 0$, except when $\mu = 1$ and $\alpha \ne \beta$. For $-1/2 < \mu < 1$, $B$ is also positive definite, so the corrected Theorem 2.5.1 applies.'

- id: 2.5-ex6-interior-maximum
  title: The interior maximum of Example 6
  at: [Example 6 of chapter 2]
  kind: number
  topic: ess-maximum
  statement: 'In Example 6, where $r = (1, 1, 1)$, $A$ is the circulant with first row $(1, \alpha, \beta)$ and $\mu = (\alpha + \beta)/2$, while the interior equilibrium is stable, $F = (r, u) - (Au, u)/2$ is greatest there, with the value $3/(2(1 + 2\mu))$.'
  uses: [2.5-lv-maximum-if, 2.5-ex6-condition-satisfied, 2.5-ex6-stability]
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [polynomials, smt]}
  reading: 'The sentence gives no range of $\mu$; the next paragraph confines it to the stable case, $-1/2 < \mu < 1$.'

- id: 2.5-ex6-surface-formula
  number: E52
  title: The surface of Example 6
  at: [Example 6 of chapter 2]
  kind: formula
  topic: ess-maximum
  statement: 'In Example 6, where $r = (1, 1, 1)$, $A$ is the circulant with first row $(1, \alpha, \beta)$ and $\mu = (\alpha + \beta)/2$, $F = u_1 + u_2 + u_3 - \frac12(u_1^2 + u_2^2 + u_3^2) + 2\mu(u_1 u_2 + u_1 u_3 + u_2 u_3)$.'
  verdict: misprint
  strength: exact
  proof: {scope: full, methods: [polynomials]}
  impact: formula
  why: 'A bracket closes too early: the last term belongs under the factor $-1/2$. The values that follow come from the right surface.'
  witness: 'For $\mu = 1/2$ at $u = (1/2, 1/2, 1/2)$, $F = 3/4$. The printed formula gives $15/8$.'
  correction: 'The last term is $-\mu(u_1 u_2 + u_1 u_3 + u_2 u_3)$.'

- id: 2.5-ex6-face-maximum
  title: The maximum on a face in Example 6
  at: [Example 6 of chapter 2]
  kind: number
  topic: ess-maximum
  statement: 'In Example 6, where $r = (1, 1, 1)$, $A$ is the circulant with first row $(1, \alpha, \beta)$ and $\mu = (\alpha + \beta)/2$, the maximum of $F$ on each coordinate plane is $1/(1 + \mu)$.'
  uses: [2.5-ex6-surface-formula]
  verdict: needs-condition
  strength: exact
  proof: {scope: full, methods: [polynomials, smt]}
  impact: formula
  part-of: 2.5-ex6-boundary-maximisers
  why: 'This is the value at the critical point of the face, which for $\mu > 1$ is a saddle. The text goes on to use it in that range.'
  witness: 'For $\mu = 2$, $F(1, 0, 0) = 1/2$ exceeds $1/3$.'
  correction: 'The maximum on a face is $1/(1 + \mu)$ for $-1/2 < \mu \le 1$, and $1/2$ for $\mu > 1$.'

- id: 2.5-ex6-interior-beats-boundary
  title: The equilibrium of Example 6 is above the boundary when stable
  at: [Example 6 of chapter 2]
  kind: example
  topic: ess-maximum
  statement: 'In Example 6, where $r = (1, 1, 1)$, $A$ is the circulant with first row $(1, \alpha, \beta)$ and $\mu = (\alpha + \beta)/2$, the value $3/(2(1 + 2\mu))$ at the equilibrium exceeds the boundary value $1/(1 + \mu)$ just when $\mu < 1$, the range of stability.'
  uses: [2.5-ex6-interior-maximum, 2.5-ex6-face-maximum, 2.5-ex6-stability]
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [polynomials, smt]}
  reading: 'With $\mu > -1/2$, so that the equilibrium lies in the orthant. Stable means asymptotically stable, as in Example 2. At $\mu = 1$ the two values are equal, and the equilibrium is neutral.'
  argument: 'The comparison of the values is proved outright, and the threshold is the same against the true maximum on the boundary. By the proved characteristic polynomial, the eigenvalues at the equilibrium are $-1$ and $\rho \pm i\sqrt{3}\,\omega$, where $\rho$ has the sign of $\mu - 1$. So the linearisation shows asymptotic stability for $\mu < 1$ and instability for $\mu > 1$. At $\mu = 1$ the function $P = u_1 u_2 u_3/(u_1 + u_2 + u_3)^3$ is proved to be constant along orbits, and lower off the diagonal than at the equilibrium, which therefore does not attract.'
  cites: ["the principle of linearised stability"]

- id: 2.5-ex6-boundary-maximisers
  number: E17
  title: The highest points of Example 6 in the unstable case
  at: [Example 6 of chapter 2]
  kind: example
  topic: ess-maximum
  statement: 'In Example 6, where $r = (1, 1, 1)$, $A$ is the circulant with first row $(1, \alpha, \beta)$ and $\mu = (\alpha + \beta)/2$, for $\mu > 1$ the maximum of $F$ lies at the three points with two coordinates $1/(1 + \mu)$ and the third 0.'
  uses: [2.5-ex6-face-maximum, 2.5-lv-unstable-not-maximum]
  verdict: refuted
  strength: exact
  proof: {scope: full, methods: [polynomials, smt]}
  impact: result
  why: 'For $\mu > 1$ these points are saddles of $F$ within their planes, and the axes are higher.'
  witness: 'For $\mu = 2$, $F(1/3, 1/3, 0) = 1/3$ and $F(1, 0, 0) = 1/2$.'
  correction: 'For $\mu > 1$ the maximum is $1/2$, at $(1, 0, 0)$, $(0, 1, 0)$ and $(0, 0, 1)$.'

- id: 2.5-ex6-heteroclinic-cycle
  number: E18
  title: The heteroclinic cycle of Example 6
  at: [Example 6 of chapter 2]
  kind: example
  topic: dynamics
  statement: 'In Example 6, where $r = (1, 1, 1)$, $A$ is the circulant with first row $(1, \alpha, \beta)$ and $\mu = (\alpha + \beta)/2$, for $\mu > 1$ orbits approach a cycle of saddle separatrices in the coordinate planes, which passes through $(1, 0, 0)$, $(0, 1, 0)$ and $(0, 0, 1)$ in turn.'
  uses: [2.5-ex6-stability]
  verdict: needs-condition
  strength: exact
  impact: formula
  reading: 'For a generic interior start, since the diagonal leads to the equilibrium. The example puts no condition on $\alpha$ and $\beta$ except through $\mu$.'
  why: 'For $\mu > 1$ the sentence is right in the classical case $0 < \beta < 1 < \alpha$. But the three points are saddles only if one of $\alpha$ and $\beta$ is below 1, and $\mu > 1$ does not ensure that. If both exceed 1, each of the points attracts, and the start decides which species is left. What the example says of $F$ does not rest on this sentence.'
  witness: 'For $\alpha = \beta = 2$, the eigenvalues at $(1, 0, 0)$ are $-1$, $1 - \beta = -1$ and $1 - \alpha = -1$. No orbit leaves that point, so no cycle passes through it.'
  correction: 'Add $0 \le \beta < 1$ to $\mu > 1$. With $0 \le \alpha < 1$ instead, the points are visited in the reverse order.'
  cites: ["the theorem of May and Leonard, as proved by Schuster, Sigmund and Wolff"]
  argument: 'It is proved that each of the three points is a saddle which only the next species invades, and that $u_1 u_2 u_3/(u_1 + u_2 + u_3)^3$ falls off the diagonal. So other interior orbits approach the coordinate planes, and for $\beta > 0$ the theorem says that they approach the cycle. Exchanging two species exchanges $\alpha$ and $\beta$, and reverses the order.'
  unproved: 'that the orbits approach the cycle itself. The theorem is usually stated for $\beta > 0$, and for $\beta = 0$ we have only a simulation.'
  command: 'analyze "1 2 2; 2 1 2; 2 2 1" --growth 1,1,1 --form r-Au'
