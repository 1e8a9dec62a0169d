- id: 1.1-frequency-equation
  title: The equation for frequencies
  at: ['(1.2)']
  kind: formula
  topic: dynamics
  statement: 'If $\dot N_i = N_i g_i(N)$, $T = \sum_k N_k$ and $u_i = N_i/T$, then $\dot u_i = \bigl(N_i g_i T - N_i \sum_k N_k g_k\bigr)/T^2$.'
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums]}

- id: 1.1-homogeneous-reduction
  title: Homogeneous growth rates leave only a common factor
  at: ['(1.3)']
  kind: formula
  topic: dynamics
  statement: 'If $\dot N_i = N_i g_i(N)$ with every $g_i$ homogeneous of degree $s$, then the frequencies obey $\dot u_i = T^s u_i \bigl(g_i(u) - \sum_k u_k g_k(u)\bigr)$, where $T = \sum_k N_k$.'
  uses: [1.1-frequency-equation]
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums]}
  argument: 'Homogeneity is used at one point only: since $N = Tu$, it gives $g(N) = T^s g(u)$. In the proof $g(u)$ is any vector, and $T^s$ any positive number.'

- id: 1.1-orbital-equivalence
  title: Dropping the common factor keeps the orbits
  at: ['(1.4)']
  kind: remark
  topic: dynamics
  statement: 'Systems (1.3) and (1.4) differ by the positive factor $T^s$, so they have the same orbits, the same equilibria with the same types, and the same closed orbits. Either serves to study long-run behaviour.'
  uses: [1.1-homogeneous-reduction]
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [index-sums]}
  reading: 'As a statement about phase portraits: (1.3) reaches at time $t$ the point that (1.4) reaches at time $\int_0^t T^s\,dt$. Where the population blows up, as that of a hypercycle does, the long run of (1.4) is the approach to the blow-up.'
  cites: ['the theorem on changes of time']
  argument: 'The field of (1.3) is $T^s > 0$ times that of (1.4). So in the time $\tau = \int T^s\,dt$ a solution of the first solves the second, and the portraits agree. The whole of each orbit is covered: $d\ln T/d\tau$ is the mean fitness, which is bounded on the simplex, so $T$ reaches neither 0 nor infinity at a finite $\tau$.'

- id: 1.1-simplex-invariant
  title: The replicator equation keeps the simplex
  at: ['(1.5)']
  kind: formula
  topic: dynamics
  statement: 'For every real matrix $A$, a solution of $\dot u_i = u_i\bigl((Au)_i - (Au, u)\bigr)$ that starts in the simplex stays in it.'
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [index-sums]}
  cites: ['the solution formula for linear differential equations']
  argument: 'Along a solution, each $u_i$ and the defect $\sum u_i - 1$ satisfy an equation $\dot x = c(t)\,x$. So each is its first value times an exponential: no share changes sign, and the defect stays 0.'
