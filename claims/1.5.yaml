- id: 1.5-selection-frequencies
  title: Selection in discrete generations
  at: ['(1.27)', '(1.26)']
  kind: formula
  topic: dynamics
  statement: 'If the counts obey $n_i(t+1) = w_i n_i(t)$ with $w_i \ge 0$, the frequencies obey $p(t+1) = Wp(t)/\bar w(t)$, where $W = \operatorname{diag}(w)$ and $\bar w = (w, p)$.'
  verdict: holds
  strength: sampled
  reading: 'The quotient is defined: $\bar w > 0$.'
  proof: {scope: full, methods: [index-sums]}

- id: 1.5-fittest-type-fixes
  title: Without mutation the fittest type takes over
  at: ['Section 1.5, after (1.27)']
  kind: remark
  topic: dynamics
  statement: 'Under (1.27) each generation multiplies $p_i/p_j$ by $w_i/w_j$. The frequency of the fittest type therefore tends to 1, and every other to 0.'
  uses: [1.5-selection-frequencies]
  verdict: holds
  strength: sampled
  reading: 'The text speaks of the fittest type, so there is just one, and it is present at the start.'
  proof: {scope: cited, methods: [index-sums, smt]}
  cites: ['the limit of a geometric sequence']
  argument: 'Let $j$ be the fittest type. It stays present, and each generation multiplies every other ratio $p_i/p_j$ by a constant in $[0, 1)$. So these ratios tend to 0, and $p_j \to 1$ because the frequencies sum to 1.'

- id: 1.5-mean-fitness-variance
  title: Mean fitness rises by its variance over itself
  at: ['Section 1.5, after (1.27)']
  kind: formula
  topic: dynamics
  statement: 'Under (1.27), $\bar w(t+1) - \bar w(t) = \sum_i (w_i - \bar w)^2 p_i / \bar w \ge 0$.'
  uses: [1.5-selection-frequencies]
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums]}

- id: 1.5-error-free-probability
  number: E33
  title: The probability of an exact copy
  at: ['Section 1.5, before (1.28)', 'Section 1.5, after (1.30)']
  kind: formula
  topic: dynamics
  statement: 'Let $q_{ij}$ be the probability that a parent of type $j$ has an offspring of type $i$. An exact copy then has the probability $q_{ii} = 1 - \sum_{j \ne i} q_{ij}$.'
  verdict: misprint
  strength: exact
  impact: formula
  why: 'The sum runs along row $i$, but the probabilities for one parent fill a column. The two sums agree for a symmetric matrix such as (1.34), so the results on sequences are not affected.'
  witness: 'With $q_{12} = 3/10$ and $q_{21} = 1/10$ the formula gives $q_{11} = 7/10$. The probabilities for a parent of type 1 then add up to $4/5$.'
  correction: '$q_{ii} = 1 - \sum_{j \ne i} q_{ji}$: the columns of $Q$ sum to 1.'
  proof: {scope: full, methods: [index-sums]}

- id: 1.5-discrete-quasispecies
  title: The quasispecies model in discrete time
  at: ['(1.28)']
  kind: formula
  topic: dynamics
  statement: 'With the stochastic matrix $Q$ of probabilities $q_{ij}$ from parent $j$ to offspring $i$, the counts obey $n(t+1) = QWn(t)$ and the frequencies $p(t+1) = QWp(t)/\bar w(t)$, where $\bar w = (w, p)$.'
  uses: [1.5-error-free-probability]
  verdict: holds
  strength: sampled
  reading: Stochastic means that each column sums to 1, as the meaning of the entries requires.
  proof: {scope: full, methods: [index-sums]}

- id: 1.5-mutation-rate-diagonal
  title: The diagonal of the matrix of mutation rates
  at: ['Section 1.5, before (1.29)']
  kind: formula
  topic: dynamics
  statement: 'In $\dot n = (M + \mathcal M)n$, where $\mu_{ij}$ is the rate of mutation from type $j$ to type $i$, the diagonal of $\mathcal M$ is $\mu_{ii} = -\sum_{j \ne i} \mu_{ij}$.'
  verdict: misprint
  strength: exact
  impact: formula
  part-of: 1.5-error-free-probability
  why: 'The losses of type $i$ stand in column $i$. The balance of counts that follows in the text subtracts that column, and is right.'
  witness: 'Take $\mu_{12} = 3$, $\mu_{21} = 1$, $m = 0$ and $n = (1, 0)$. The printed diagonal gives $\dot n = (-3, 1)$, so mutation alone destroys individuals; the balance gives $(-1, 1)$.'
  correction: '$\mu_{ii} = -\sum_{j \ne i} \mu_{ji}$.'
  proof: {scope: full, methods: [index-sums, smt]}

- id: 1.5-balance-remainder
  number: E77
  title: The remainder in the balance of counts
  at: ['Section 1.5, before (1.29)']
  kind: proof-step
  topic: dynamics
  statement: 'Over a short time, $n_j(t + \Delta t)$ equals $m_j \Delta t\, n_j + \sum_{i \ne j} \mu_{ji} \Delta t\, n_i + (1 - \sum_{i \ne j} \mu_{ij} \Delta t)\, n_j$ up to a remainder $o(\Delta t^2)$.'
  verdict: misprint
  strength: numerical
  impact: wording
  why: 'The remainder begins with $(M + \mathcal M)^2 n\, \Delta t^2/2$. The passage to the limit needs only $o(\Delta t)$, and stands.'
  witness: 'For one type with $m = 1$ and $n = 1$ the remainder is $e^{\Delta t} - 1 - \Delta t$. Divided by $\Delta t^2$ it tends to $1/2$.'
  correction: 'The remainder is $O(\Delta t^2)$, and hence $o(\Delta t)$.'
  proof: {scope: cited, methods: [index-sums]}
  cites: ['Taylor''s theorem']
  argument: 'The counts solve the linear equation $\dot n = (M + \mathcal M)n$, so they are smooth. The balance is proved to be their Taylor polynomial of degree 1, which leaves a remainder $O(\Delta t^2)$.'

- id: 1.5-crow-kimura-equation
  title: The Crow–Kimura equation
  at: ['(1.29)']
  kind: formula
  topic: dynamics
  statement: 'As $\Delta t \to 0$ the balance of births and mutations gives $\dot n = (M + \mathcal M)n$, where the columns of $\mathcal M$ sum to 0. The frequencies then obey $\dot p = (M - \bar m E)p + \mathcal M p$, where $\bar m = (m, p)$.'
  uses: [1.5-balance-remainder, 1.5-mutation-rate-diagonal]
  verdict: holds
  strength: sampled
  reading: 'The diagonal of $\mathcal M$ is the one in the balance. The rule printed before it, which sums along a row, is an erratum of its own.'
  proof: {scope: full, methods: [index-sums]}

- id: 1.5-short-generation-limit
  title: Short generations give the Crow–Kimura model
  at: ['Section 1.5, after (1.29)']
  kind: remark
  topic: dynamics
  statement: 'With $q_{ij} = \delta_{ij} + \mu_{ij}\Delta t$ and $w_i = e^{m_i \Delta t}$, the discrete model (1.28) tends to the Crow–Kimura model (1.29) as $\Delta t \to 0$.'
  uses: [1.5-discrete-quasispecies, 1.5-crow-kimura-equation]
  verdict: holds
  strength: sampled
  reading: 'One generation lasts $\Delta t$, and the solutions are compared at a fixed time.'
  proof: {scope: cited, methods: [index-sums]}
  cites: ['the convergence theorem for consistent one-step methods']
  argument: 'One generation is a map of the simplex that is smooth in $p$ and $\Delta t$. At $\Delta t = 0$ it is proved to be the identity, with the field of (1.29) as its derivative in $\Delta t$; for this, $e^{m_i \Delta t}$ may be replaced by $1 + m_i \Delta t$, which has the same value and slope. It is thus a consistent one-step method for (1.29), and converges on every bounded interval of time.'

- id: 1.5-eigen-ode-mean-fitness
  title: The mean fitness in Eigen's equation
  at: ['(1.30)']
  kind: formula
  topic: dynamics
  statement: 'In $\dot p = QWp - \bar w p$ with a stochastic matrix $Q$, the condition $\sum_i \dot p_i = 0$ gives $\bar w = \sum_i w_i p_i$.'
  uses: [1.5-error-free-probability]
  verdict: holds
  strength: sampled
  reading: 'The columns of $Q$ sum to 1, as the meaning of its entries requires. The rule for $q_{ii}$ that the text cites here is an erratum of its own.'
  proof: {scope: full, methods: [index-sums]}

- id: 1.5-equilibrium-eigenproblems
  title: Equilibria are eigenvectors
  at: ['(1.31)', '(1.32)', '(1.33)']
  kind: formula
  topic: equilibria
  statement: 'An equilibrium of (1.30) satisfies $QWp = \bar w p$ with $\bar w = (w, p)$. An equilibrium of (1.29) satisfies $(M + \mathcal M)p = \bar m p$ with $\bar m = (m, p)$.'
  uses: [1.5-eigen-ode-mean-fitness, 1.5-crow-kimura-equation]
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums]}

- id: 1.5-fitness-normalisation
  title: Fitness may be scaled or shifted
  at: ['Section 1.5, after (1.31)']
  kind: remark
  topic: dynamics
  statement: 'Multiplying every $w_i$ by one positive number leaves (1.28) as it is, and adding one number to every $m_i$ leaves (1.29) as it is.'
  uses: [1.5-discrete-quasispecies, 1.5-crow-kimura-equation]
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums, smt]}

- id: 1.5-matrix-class-chain
  title: Positive, primitive and irreducible matrices
  at: ['Section 1.5, before Theorem 1.5.1']
  kind: remark
  topic: eigenvalues
  statement: The positive matrices lie among the primitive ones, these among the irreducible ones, and these among the non-negative ones. Each inclusion is strict.
  verdict: holds
  strength: sampled
  reading: 'As is customary, primitivity and irreducibility are defined for non-negative matrices only. The inclusions are strict from order 2 on.'
  argument: 'A positive matrix is its own first power. A positive entry $(i, j)$ of $A^k$ is a walk of $k$ edges from $i$ to $j$, so a primitive matrix is irreducible. At every order from 2 on, the matrix of ones with one diagonal entry set to 0 has a positive square, a cyclic permutation is irreducible with no positive power, and $E$ is reducible.'

- id: 1.5-perron-frobenius
  title: The Perron–Frobenius theorem
  at: ['Section 1.5, before Theorem 1.5.1']
  kind: theorem
  topic: eigenvalues
  statement: A primitive matrix has a positive, simple eigenvalue that exceeds all the others in modulus. Its eigenvector can be taken positive.
  verdict: holds
  strength: sampled
  reading: A primitive matrix is non-negative.
  cites: ['the Perron–Frobenius theorem']

- id: 1.5-perron-projector
  withdrawn: [{number: E78, why: 'The text leaves the scale of the two eigenvectors open, and the usual one makes its formula true.'}]
  title: The limit of the powers of a primitive matrix
  at: ['Section 1.5, before Theorem 1.5.1']
  kind: formula
  topic: eigenvalues
  statement: 'If $A$ is primitive, and $v$ and $w$ are right and left eigenvectors for its dominant eigenvalue $\lambda$, then $A^k/\lambda^k \to vw^\top$.'
  uses: [1.5-perron-frobenius]
  verdict: holds
  strength: sampled
  reading: 'The eigenvectors are scaled as usual in this theorem, so that $(v, w) = 1$.'
  cites: ['the Perron–Frobenius theorem']

- id: 1.5-global-stability
  title: One equilibrium attracts every population
  at: [Theorem 1.5.1, 'Chapter 1, summary, item 4']
  kind: theorem
  topic: equilibria
  statement: 'Let $QW$ be primitive, and $M + \mathcal M$ too once a constant is added to its diagonal. Then each of (1.28), (1.29) and (1.30) has exactly one positive equilibrium, and it attracts the whole simplex. It is the dominant eigenvector of the matrix of the model, scaled to sum 1, and its mean fitness is the dominant eigenvalue.'
  uses: [1.5-perron-frobenius, 1.5-proof-power-limit, 1.5-proof-continuous-case, 1.5-equilibrium-eigenproblems]
  verdict: holds
  strength: sampled
  reading: 'The columns of $Q$ sum to 1 and those of $\mathcal M$ to 0. For $M + \mathcal M$, dominant means largest in real part.'
  proof: {scope: cited, methods: [index-sums, smt]}
  cites: ['the Perron–Frobenius theorem']
  argument: 'Let $A$ be $QW$ or $M + \mathcal M$; a primitive $QW$ has no column of zeros, so $w$ is positive. Each model is proved to be the linear one, $A^t n$ or $e^{tA}n$, scaled to sum 1. By the theorem $\lambda^{-t}A^t$, or $e^{-\lambda t}e^{tA}$, tends to $\hat p\hat q^\top$ with positive eigenvectors $\hat p$ and $\hat q$, and that matrix is proved to take every population to a positive multiple of $\hat p$. So $\hat p$ is an equilibrium that attracts the whole simplex, which leaves room for no other. The entries of $Ap$ are proved to add up to the mean fitness, which at $\hat p$ is therefore $\lambda$.'

- id: 1.5-proof-power-limit
  title: Counts line up with the dominant eigenvector
  at: [Proof of Theorem 1.5.1]
  kind: proof-step
  topic: dynamics
  statement: 'For primitive $QW$, the dominant left eigenvector has a positive product with $n(0)$, and $(QW)^t n(0)$, scaled to sum 1, tends to the dominant right eigenvector.'
  uses: [1.5-perron-projector, 1.5-discrete-quasispecies]
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [index-sums, smt]}
  cites: ['the Perron–Frobenius theorem']
  argument: 'By the theorem both dominant eigenvectors are positive, and $(QW)^t/\lambda^t \to \hat p\hat q^\top$. For counts that are not all 0 it is proved that $(\hat q, n) > 0$, and that $\hat p\hat q^\top n$, scaled to sum 1, is $\hat p$.'

- id: 1.5-proof-continuous-case
  number: E79
  title: Which matrix governs which equation
  at: [Proof of Theorem 1.5.1]
  kind: proof-step
  topic: dynamics
  statement: 'The case of system (1.30) rests on the primitivity of $M + \mathcal M$.'
  verdict: misprint
  strength: exact
  impact: wording
  why: 'System (1.30) contains $QW$; it is (1.29) that contains $M + \mathcal M$. The theorem is true for both. The proof gives no argument for either, and the one below would do.'
  witness: 'Let $M + \mathcal M$ be any primitive matrix, and $QW = E$. Every point of the simplex is then an equilibrium of (1.30).'
  correction: 'Read (1.29) for (1.30): if $M + \mathcal M$ is primitive once a constant is added to its diagonal, every solution of (1.29) in the simplex tends to its dominant eigenvector.'
  argument: 'With $A = M + \mathcal M$, the solution of (1.29) is proved to be $e^{tA}p(0)$ scaled to sum 1. The theorem, applied to $A$ plus the constant, gives a simple eigenvalue $\lambda$ of strictly largest real part, with positive eigenvectors $\hat p$ and $\hat q$. Hence $e^{-\lambda t}e^{tA} \to \hat p\hat q^\top$, which is proved to take every population to a positive multiple of $\hat p$. With $A = QW$ the same argument serves (1.30).'
  proof: {scope: cited, methods: [index-sums, smt]}
  cites: ['the Perron–Frobenius theorem']

- id: 1.5-diagonal-mean-fitness
  number: E34
  title: Mean fitness in the coordinates of the quasispecies
  at: ['Section 1.5, after Theorem 1.5.1']
  kind: formula
  topic: dynamics
  statement: 'Let $A = QW$ have simple real eigenvalues $\lambda_j$, let $TAT^{-1}$ be diagonal, and put $q = Tp$. Then $\sum_j q_j$ is constant along (1.30), and $\bar w = \sum_j \lambda_j q_j$.'
  uses: [1.5-diagonal-coordinates]
  verdict: needs-condition
  strength: exact
  impact: formula
  why: 'Let $c_j$ be the sum of column $j$ of $T^{-1}$, a right eigenvector. What holds for every $T$ is $\sum_j c_j q_j = 1$ and $\bar w = \sum_j c_j \lambda_j q_j$. For a generic model $T$ can be scaled so that every $c_j = 1$, and the text may take that for granted. It cannot when an eigenvector sums to 0, which the hypotheses allow. The explanation of the word quasispecies is not affected.'
  witness: 'Take $W = E$ and $Q = \begin{pmatrix} 3/4 & 1/4 \\ 1/4 & 3/4 \end{pmatrix}$, with the eigenvalues 1 and $1/2$ in this order. Every admissible $T$ gives $q_1 = a$ and $q_2 = b(p_1 - p_2)$ with $b \ne 0$, so $q_1 + q_2$ changes as $p_1 - p_2$ decays. With $a = b = 1$ and $p = (1, 0)$ it falls at the rate $1/2$, and $\sum_j \lambda_j q_j = 3/2$ while $\bar w = 1$.'
  correction: 'Assume that no eigenvector of $A$ sums to 0, and choose $T$ so that each column of $T^{-1}$ sums to 1. Then $\sum_j q_j = 1$ and $\bar w = \sum_j \lambda_j q_j$.'
  proof: {scope: full, methods: [index-sums]}

- id: 1.5-diagonal-coordinates
  title: Quasispecies replicate independently
  at: ['Section 1.5, after Theorem 1.5.1']
  kind: formula
  topic: dynamics
  statement: 'Let $A = QW$ have simple real eigenvalues, and let $TAT^{-1}$ be diagonal. In the coordinates $q = Tp$, (1.30) becomes $\dot q_i = (\lambda_i - \bar w)q_i$, and only the coordinate with the largest $\lambda_i$ persists.'
  uses: [1.5-eigen-ode-mean-fitness]
  verdict: holds
  strength: sampled
  reading: 'The start is interior.'
  proof: {scope: cited, methods: [index-sums, smt]}
  cites: ['the Perron–Frobenius theorem for non-negative matrices', 'the solution formula for linear differential equations']
  argument: 'The equation for $q_i$ is proved, and so is the rate $(\lambda_i - \lambda_j)\,q_i/q_j$ of a ratio. Let $\lambda_j$ be the largest eigenvalue. Row $j$ of $T$ is its left eigenvector, whose non-zero entries have one sign by the theorem, so $q_j \ne 0$ at an interior start. Every other ratio $q_i/q_j$ then decays exponentially. As $q = Tp$ is bounded and stays away from 0, only $q_j$ persists.'
