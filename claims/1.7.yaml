- id: 1.7-mutation-spectrum
  title: The eigenvalues of mutation between classes
  at: ['Section 1.7, property 1']
  kind: formula
  topic: eigenvalues
  statement: 'At $\mu = 1$ the matrix $Q_N$ of (1.38) has the eigenvalues $0, -2, -4, \dots, -2N$.'
  uses: [1.6-class-mutation-matrix]
  verdict: holds
  strength: sampled
  proof: {scope: bounded, methods: [polynomials], sizes: [1, 2, 3, 4, 5, 6, 7, 8], letter: N}

- id: 1.7-integer-eigenvectors
  title: The eigenvectors are integers
  at: ['Section 1.7, property 2(a)']
  kind: formula
  topic: eigenvalues
  statement: 'Let column $k$ of $V$ be the eigenvector of $Q_N$ at $\mu = 1$ for the eigenvalue $-2k$, with first entry 1. Every entry of $V$ is an integer.'
  uses: [1.7-mutation-spectrum]
  verdict: holds
  strength: sampled
  proof: {scope: bounded, methods: [polynomials], sizes: [1, 2, 3, 4, 5, 6, 7, 8], letter: N}
  argument: 'For each $N$ the proof starts from a table $V$ of integers, and shows that its columns are eigenvectors with these eigenvalues and first entry 1. They are a basis, so there are no others.'

- id: 1.7-eigenvector-symmetry
  title: The symmetries of the eigenvectors
  at: ['Section 1.7, property 2(b)']
  kind: formula
  topic: eigenvalues
  statement: 'Let column $k$ of $V$ be the eigenvector of $Q_N$ at $\mu = 1$ for the eigenvalue $-2k$, with first entry 1. Then $v_{N-i,k} = (-1)^k v_{i,k}$ and $v_{i,N-k} = (-1)^i v_{i,k}$.'
  uses: [1.7-mutation-spectrum]
  verdict: holds
  strength: sampled
  proof: {scope: bounded, methods: [polynomials], sizes: [1, 2, 3, 4, 5, 6, 7, 8], letter: N}

- id: 1.7-generating-function
  title: The generating function of an eigenvector
  at: ['Section 1.7, property 2(c)']
  kind: formula
  topic: eigenvalues
  statement: 'Let column $k$ of $V$ be the eigenvector of $Q_N$ at $\mu = 1$ for the eigenvalue $-2k$, with first entry 1. Then $\sum_i v_{i,k} t^i = (1 - t)^k (1 + t)^{N-k}$, and in particular $v_{i,0} = \binom{N}{i}$.'
  uses: [1.7-mutation-spectrum]
  verdict: holds
  strength: sampled
  proof: {scope: bounded, methods: [polynomials], sizes: [1, 2, 3, 4, 5, 6, 7, 8], letter: N}
  argument: 'For any $N$, let $P(t)$ be the generating function of a vector. Then $Q_N$ acts as $P \mapsto (1 - t^2)P^\prime - N(1 - t)P$, which multiplies $(1 - t)^k (1 + t)^{N-k}$ by $-2k$. The other properties of $V$ can be read off this product.'

- id: 1.7-six-site-matrix
  title: The eigenvectors for six sites
  at: ['Section 1.7, property 2(c)']
  kind: example
  topic: eigenvalues
  statement: 'For $N = 6$ the eigenvectors of $Q_N$ are the columns of $$V = \begin{pmatrix} 1&1&1&1&1&1&1 \\ 6&4&2&0&-2&-4&-6 \\ 15&5&-1&-3&-1&5&15 \\ 20&0&-4&0&4&0&-20 \\ 15&-5&-1&3&-1&-5&15 \\ 6&-4&2&0&-2&4&-6 \\ 1&-1&1&-1&1&-1&1 \end{pmatrix}.$$'
  uses: [1.7-generating-function]
  verdict: holds
  strength: exact
  proof: {scope: full, methods: [polynomials]}

- id: 1.7-determinant
  title: The determinant of the matrix of eigenvectors
  at: ['Section 1.7, property 2(d)']
  kind: formula
  topic: eigenvalues
  statement: 'Let column $k$ of $V$ be the eigenvector of $Q_N$ at $\mu = 1$ for the eigenvalue $-2k$, with first entry 1. Then $\det V = (-2)^{N(N+1)/2}$.'
  uses: [1.7-mutation-spectrum]
  verdict: holds
  strength: sampled
  proof: {scope: bounded, methods: [polynomials], sizes: [1, 2, 3, 4, 5, 6, 7, 8], letter: N}

- id: 1.7-inverse
  title: The inverse of the matrix of eigenvectors
  at: ['Section 1.7, property 2(d)']
  kind: formula
  topic: eigenvalues
  statement: 'Let column $k$ of $V$ be the eigenvector of $Q_N$ at $\mu = 1$ for the eigenvalue $-2k$, with first entry 1. Then $V^{-1} = 2^{-N} V$.'
  uses: [1.7-mutation-spectrum]
  verdict: holds
  strength: sampled
  proof: {scope: bounded, methods: [polynomials], sizes: [1, 2, 3, 4, 5, 6, 7, 8], letter: N}

- id: 1.7-product-identity
  number: E81
  title: The product of the matrix of eigenvectors with its inverse
  at: ['Section 1.7, property 2(d)']
  kind: formula
  topic: eigenvalues
  statement: 'The matrix $V$ of eigenvectors of $Q_N$ satisfies $VV^{-1} = 2^N E$.'
  uses: [1.7-inverse]
  verdict: misprint
  strength: exact
  impact: wording
  why: 'A matrix times its inverse is $E$. The formula beside this one, $V^{-1} = 2^{-N}V$, shows that the square of $V$ is meant.'
  witness: 'For $N = 1$, $V = \begin{pmatrix} 1 & 1 \\ 1 & -1 \end{pmatrix}$. Here $VV^{-1} = E$, and $V^2 = 2E$.'
  correction: '$V^2 = 2^N E$.'
  proof: {scope: bounded, methods: [polynomials], sizes: [1, 2, 3, 4, 5, 6, 7, 8], letter: N}

- id: 1.7-diagonalisation
  title: The eigenvectors diagonalise mutation
  at: ['Section 1.7, before (1.41)']
  kind: formula
  topic: eigenvalues
  statement: '$V^{-1} Q_N V = -2D_N$, where $D_N = \operatorname{diag}(0, 1, \dots, N)$.'
  uses: [1.7-mutation-spectrum]
  verdict: holds
  strength: sampled
  reading: '$Q_N$ is taken at $\mu = 1$, as in the list of its properties just before. The equations that follow have the factor $\mu$; its omission here is listed among the slips.'
  proof: {scope: bounded, methods: [polynomials], sizes: [1, 2, 3, 4, 5, 6, 7, 8], letter: N}

- id: 1.7-transformed-eigenproblem
  number: E37
  title: The eigenproblem in the basis of eigenvectors
  at: ['(1.41)']
  kind: formula
  topic: eigenvalues
  statement: 'The substitution $p = Vx$ turns (1.37) into $2^{-N}(VMV - 2\mu D_N)x = \bar m x$.'
  uses: [1.7-diagonalisation, 1.7-inverse]
  verdict: misprint
  strength: exact
  impact: formula
  why: 'The factor $2^{-N}$ comes from $V^{-1}MV$ and belongs to the first term alone, where (1.42) has it. As printed, the equation is that of the rate $\mu/2^N$.'
  witness: 'For $N = 1$, $m = (3, 0)$ and $\mu = 2$, (1.37) has the leading eigenvalue 2, with $p = (2/3, 1/3)$ and so $x = (1/2, 1/6)$. The printed left side is $(1, 2/3)$, and the right side $(1, 1/3)$.'
  correction: '$(2^{-N}VMV - 2\mu D_N)x = \bar m x$.'
  proof: {scope: bounded, methods: [polynomials], sizes: [1, 2, 3, 4, 5, 6], letter: N}

- id: 1.7-characteristic-equation
  title: The characteristic equation
  at: ['(1.42)']
  kind: formula
  topic: eigenvalues
  statement: 'A number $\bar m$ is an eigenvalue of (1.37) exactly when $\det(2^{-N}VMV - 2\mu D_N - \bar m E) = 0$.'
  uses: [1.7-transformed-eigenproblem]
  verdict: holds
  strength: sampled
  reading: 'The text says this of (1.41), which stands for (1.37) in other coordinates. The misplaced factor in (1.41) is an erratum of its own.'
  proof: {scope: bounded, methods: [polynomials], sizes: [1, 2, 3, 4], letter: N}

- id: 1.7-smooth-branch
  title: The characteristic curve is smooth
  at: ['Section 1.7, after (1.42)', '(1.45)']
  kind: remark
  topic: eigenvalues
  statement: 'The eigenvalue $\bar m$ is simple, so it and its eigenvector $x$ are smooth functions of $\mu$, and can be expanded to first order.'
  uses: [1.5-perron-frobenius]
  verdict: holds
  strength: sampled
  reading: 'The leading eigenvalue is meant, for $\mu > 0$, with $p = Vx$ scaled to sum 1.'
  proof: {scope: cited, methods: [index-sums, smt]}
  cites: ['the Perron–Frobenius theorem', 'Kato''s theorem on the perturbation of a simple eigenvalue']
  argument: 'For $\mu > 0$ the matrix $M + \mu Q_N$ has the entries of $\mu Q_N$ off its diagonal, and these are proved to be non-negative and to join all classes. So its leading eigenvalue is simple, with a positive eigenvector. The matrix is linear in $\mu$, so the eigenvalue, the eigenvector $p$ with sum 1, and its coordinates $x$ in a fixed basis are analytic.'

- id: 1.7-derivative-formula
  title: The slope of the characteristic curve
  at: [Theorem 1.7.2, '(1.43)']
  kind: theorem
  topic: eigenvalues
  statement: 'If $\bar m(\mu)$ is a simple eigenvalue of (1.37) for $\mu > 0$, then $\bar m''(\mu) = -2(D_N x, y)$. Here $x = V^{-1}p$, and $y$ is the eigenvector of the adjoint problem with $(x, y) = 1$.'
  uses: [1.7-smooth-branch, 1.7-transformed-eigenproblem, 1.7-adjoint-problem]
  verdict: holds
  strength: sampled
  reading: 'The problem is that of the matrix $2^{-N}VMV - 2\mu D_N$, and the adjoint that of its transpose. The misprints in (1.41) and (1.44) are errata of their own.'
  proof: {scope: cited, methods: [index-sums, smt]}
  cites: ['Kato''s theorem on the perturbation of a simple eigenvalue', 'the diagonalisation of the Sylvester–Kac matrix by Krawtchouk polynomials']
  argument: 'At $\mu = 1$, $Q_N + NE$ is the Sylvester–Kac matrix. Its classical diagonalisation gives $V^{-1}Q_NV = -2D_N$ and $V^2 = 2^NE$ for every $N$; our own proofs of these reach $N = 8$. So (1.37) is similar to the problem for $B - 2\mu D_N$, with $B = 2^{-N}VMV$. By Kato''s theorem a simple eigenvalue and its eigenvector are differentiable in $\mu$. That the differentiated equation and the adjoint one then give the formula is proved for every matrix $B$.'

- id: 1.7-adjoint-problem
  number: E38
  title: The adjoint problem
  at: ['(1.44)']
  kind: formula
  topic: eigenvalues
  statement: 'The adjoint of the problem for $x$ is $(2^{-N}VMV^\top - 2\mu D_N)y = \bar m y$.'
  uses: [1.7-transformed-eigenproblem]
  verdict: misprint
  strength: exact
  impact: formula
  why: 'The transpose must cover the whole product, since $V$ is not symmetric for $N \ge 2$. In general $\bar m$ is no eigenvalue of the printed matrix, and then there is no $y$.'
  witness: 'For $N = 2$, $m = (3, 0, -3)$ and $\mu = 2$ the leading eigenvalue is $\bar m = 1$, but $\det(VMV^\top/4 - 4D_2 - E) = 45$.'
  correction: '$(2^{-N}(VMV)^\top - 2\mu D_N)y = \bar m y$.'
  proof: {scope: bounded, methods: [polynomials], sizes: [1, 2, 3, 4, 5, 6], letter: N}

- id: 1.7-limit-coordinates
  title: The limit of the eigenvector for large rates
  at: [Theorem 1.7.3, '(1.46)']
  kind: theorem
  topic: stabilisation
  statement: 'For every diagonal matrix $M$, the eigenvector $x(\mu)$ tends to $2^{-N}(1, 0, \dots, 0)$ as $\mu \to \infty$.'
  uses: [1.7-transformed-eigenproblem]
  verdict: holds
  strength: sampled
  reading: 'It is the leading eigenvector, scaled so that $p = Vx$ sums to 1.'
  proof: {scope: cited, methods: [index-sums, smt]}
  cites: ['the Perron–Frobenius theorem', 'Kato''s theorem on the perturbation of a simple eigenvalue', 'the diagonalisation of the Sylvester–Kac matrix by Krawtchouk polynomials']
  argument: 'The matrix $Q_N$ is proved to be irreducible and non-negative off its diagonal, with the binomial law $b$ as a positive null vector. So 0 is its simple leading eigenvalue, and by Kato''s theorem the leading eigenvector $p$ of $Q_N + M/\mu$ tends to $b$. The eigenvectors of $Q_N$ are those of the Sylvester–Kac matrix $Q_N + NE$, so for every $N$ the matrix $V$ is invertible and has the first column $2^N b$. Hence $x = V^{-1}p \to 2^{-N}(1, 0, \dots, 0)$.'

- id: 1.7-limit-distribution
  title: Large rates give the binomial law
  at: [Corollary 1.7.4, '(1.47)']
  kind: theorem
  topic: stabilisation
  statement: 'For every landscape on classes, the equilibrium of the Crow–Kimura model tends to $2^{-N}\bigl(\binom{N}{0}, \dots, \binom{N}{N}\bigr)$ as $\mu \to \infty$.'
  uses: [1.7-limit-coordinates, 1.7-proof-null-vector, 1.7-proof-back-substitution, 1.7-generating-function]
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [index-sums, smt]}
  cites: ['the Perron–Frobenius theorem', 'Kato''s theorem on the perturbation of a simple eigenvalue']
  argument: 'The equilibrium is the leading eigenvector of $Q_N + M/\mu$. The matrix $Q_N$ is proved to be irreducible and non-negative off its diagonal, and to take the binomial law $b$, which is positive, to 0. So 0 is its leading eigenvalue, and is simple. By Kato''s theorem the leading eigenvector with sum 1 is analytic in $1/\mu$ near 0, and tends to $b$.'

- id: 1.7-limit-mean-fitness
  title: The limit of the mean fitness
  at: [Corollary 1.7.4, '(1.48)']
  kind: theorem
  topic: stabilisation
  statement: 'For every landscape on classes, $\bar m(\mu)$ tends to $\bar m^* = 2^{-N} \sum_k \binom{N}{k} m_k$ as $\mu \to \infty$.'
  uses: [1.7-limit-distribution]
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [index-sums, smt]}
  cites: ['the Perron–Frobenius theorem', 'Kato''s theorem on the perturbation of a simple eigenvalue']
  argument: 'The matrix $Q_N$ is proved to be irreducible and non-negative off its diagonal, with the binomial law $b$ as a positive null vector. So 0 is its simple leading eigenvalue, and by Kato''s theorem the leading eigenvector $p$ of $Q_N + M/\mu$ tends to $b$. The entries of $(M + \mu Q_N)p$ are proved to add up to $(m, p)$, so $\bar m = (m, p) \to (m, b)$.'

- id: 1.7-limit-adjoint-vector
  title: The limit of the adjoint vector
  at: [Proof of Corollary 1.7.4]
  kind: proof-step
  topic: stabilisation
  statement: 'With $(x, y) = 1$, the adjoint eigenvector $y$ tends to $2^N(1, 0, \dots, 0)$ as $\mu \to \infty$.'
  uses: [1.7-limit-coordinates, 1.7-adjoint-problem]
  verdict: holds
  strength: sampled
  reading: 'The adjoint problem is that of the transpose. The misprint in (1.44) is an erratum of its own.'
  proof: {scope: cited, methods: [index-sums, smt]}
  cites: ['the Perron–Frobenius theorem', 'Kato''s theorem on the perturbation of a simple eigenvalue', 'the diagonalisation of the Sylvester–Kac matrix by Krawtchouk polynomials']
  argument: 'The matrix $Q_N$ is proved to be irreducible and non-negative off its diagonal, with the binomial law and $I = (1, \dots, 1)$ as its right and left null vectors. So 0 is its simple leading eigenvalue, and by Kato''s theorem the left eigenvector $z$ of $Q_N + M/\mu$ with $(p, z) = 1$ tends to $I$. The eigenvectors of $Q_N$ are those of the Sylvester–Kac matrix $Q_N + NE$, so for every $N$ the columns of $V$ are a basis with the generating functions of property 2(c), and add up to $2^N, 0, \dots, 0$. Hence $y = V^\top z \to 2^N(1, 0, \dots, 0)$.'

- id: 1.7-limiting-stabilisation
  title: Every landscape stabilises in the limit
  at: [Proof of Corollary 1.7.4, Definition 1.7.1, 'Section 1.8, first paragraph']
  kind: theorem
  topic: stabilisation
  statement: 'For every landscape $\bar m''(\mu) \to 0$ as $\mu \to \infty$. With (1.48), limiting stabilisation therefore always takes place.'
  uses: [1.7-derivative-formula, 1.7-limit-coordinates, 1.7-limit-adjoint-vector, 1.7-limit-mean-fitness]
  verdict: holds
  strength: sampled
  reading: 'The curve is that of the leading eigenvalue, as the title of the section says.'
  proof: {scope: cited, methods: [index-sums, smt]}
  cites: ['the Perron–Frobenius theorem', 'Kato''s theorem on the perturbation of a simple eigenvalue']
  argument: 'The matrix $Q_N$ is proved to be irreducible and non-negative off its diagonal, with a positive null vector. So 0 is its simple leading eigenvalue. By Kato''s theorem the leading eigenvalue $\bar m/\mu$ of $Q_N + M/\mu$ is analytic in $1/\mu$ near 0, where it vanishes, so $\bar m$ is analytic there too. It therefore has a limit, and $\bar m''(\mu) = O(\mu^{-2})$.'

- id: 1.7-proof-null-vector
  title: The limit is the null vector of mutation
  at: [Proof of Corollary 1.7.4]
  kind: proof-step
  topic: stabilisation
  statement: 'Since $D_N x_\infty = 0$, the limit $x_\infty = 2^{-N}(1, 0, \dots, 0)$ is the eigenvector of $Q_N$ for the eigenvalue 0.'
  uses: [1.7-diagonalisation]
  verdict: holds
  strength: sampled
  reading: 'A vector is identified with its coordinates in the columns of $V$: the null vector of the matrix $Q_N$ is $Vx_\infty$.'
  proof: {scope: bounded, methods: [polynomials], sizes: [1, 2, 3, 4, 5, 6, 7, 8], letter: N}

- id: 1.7-proof-back-substitution
  number: E39
  title: From the limit of the coordinates back to frequencies
  at: [Proof of Corollary 1.7.4]
  kind: proof-step
  topic: stabilisation
  statement: 'With $x_\infty = 2^{-N}(1, 0, \dots, 0)$, the limit of the frequencies is $p_\infty = V^{-1}x_\infty = 2^{-N}Vx_\infty = 2^{-N}\bigl(\binom{N}{0}, \dots, \binom{N}{N}\bigr)$.'
  uses: [1.7-inverse, 1.7-generating-function, 1.7-limit-coordinates]
  verdict: misprint
  strength: exact
  impact: formula
  why: 'The substitution was $p = Vx$. The two middle terms are too small by the factor $2^N$; the last is right.'
  witness: 'For $N = 1$, $V^{-1}x_\infty = (1/4, 1/4)$, which does not sum to 1.'
  correction: '$p_\infty = Vx_\infty = 2^{-N}\bigl(\binom{N}{0}, \dots, \binom{N}{N}\bigr)$.'
  proof: {scope: bounded, methods: [polynomials], sizes: [1, 2, 3, 4, 5, 6, 7, 8], letter: N}
