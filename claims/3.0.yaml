- id: 3.0-three-phases-in-all-systems
  number: E19
  title: The same three phases in all four systems
  at: ['Chapter 3, abstract', 'Chapter 3, conclusion']
  kind: remark
  topic: adaptation
  statement: 'In each of the four examples (hypercycle, bi-hypercycle, anthill and RNA network) adaptation has three phases, and in the first the mean fitness grows while the equilibrium stays where it is.'
  uses: [3.8-phase-one, 3.8-phase-two, 3.8-phase-three]
  verdict: refuted
  strength: numerical
  impact: result
  why: 'The resting equilibrium comes from the symmetry of the unit cycles, and Section 3.8 asserts it only of them. In the anthill and the RNA network the equilibrium moves from the first step; Section 3.6 itself has the queen declining throughout.'
  witness: 'From the matrix (3.32) the queen''s share goes from 0.846 to 0.695 in 50 steps. From (3.33) the share of species 1 goes from 0.156 to 0.139. The cycles move by less than 0.001 in 100 steps.'
  correction: 'Assert the three phases of the hypercycle and the bi-hypercycle with equal rates only.'
  argument: 'The correction reports our runs, in floating point, and is no theorem. They agree with what symmetry suggests: at a unit cycle every entry has the same effect on $\bar f$, and a step that changes all row sums alike leaves the equilibrium at the centre. Claim 3.8-end-of-phase-one derives, to leading order, how long such steps remain the best. The anthill and the RNA network have no such symmetry.'
  book-settings: 'The starting matrices.'
  our-settings: 'Step and floor are from the authors'' public programs (DrozhzhinSV/Dissertation), and we infer that the book''s runs had them too: an entry changes by at most 0.001 a step, and a share at or below 0.02 may not fall. The rule for ties is ours: tied entries give way in reading order.'
  alternatives:
    - name: shared-ties
      reading: 'Tied entries give way equally.'
      agrees: false
      gives: 'Both equilibria move from the start.'
    - name: half-step
      reading: 'The step size is 0.0005.'
      agrees: false
      gives: 'Both equilibria move from the start, at half the pace.'
  command: 'adapt "0 0 0 1 0.1; 1 0 0 0 0.1; 0 1 0 0 0.1; 0 0 1 0 0.1; 0.8 0.8 0.8 0.8 0" --steps 50'

- id: 3.0-all-systems-resist-parasites
  number: E20
  title: Adaptation gives lasting resistance to parasites
  at: ['Section 3.5, after Figure 3.14', 'Chapter 3, abstract', 'Section 3.8, on resistance']
  kind: remark
  topic: adaptation
  statement: 'Adaptation makes a system resistant to parasites that would have destroyed it. For a hypercycle there is a step beyond which it is resistant.'
  uses: [3.4-resists-1-7-at-200, 3.4-parasite-1-8-at-250, 3.5-resists-1-1-at-30]
  verdict: needs-condition
  strength: numerical
  impact: result
  reading: 'What needs a condition is that resistance, once gained, lasts, as Section 3.5 suggests with a step beyond which the system is resistant. Each experiment that the book reports is confirmed.'
  why: 'A parasite with fitness $p\,u_j$ is resisted by permanent hosts while $p < \bar f/\bar u_j$. This ratio rises in phase 1. In phase 2 the share of the dominant species outgrows $\bar f$, and its ratio falls back to about 1, where it started.'
  witness: 'Adapt the 5-cycle, and put the book''s parasite, $p = 1.7$, on the species that will dominate, which by Section 3.8 can be any of the five. It is resisted from step 195, but can invade again from step 319. At step 500 the hosts are permanent on their own, and the parasite destroys them. At the end the ratio is 1.005.'
  correction: 'Let the hosts form a permanent system (3.1), and add a parasite with the fitness $(p, u)$ that catalyses nothing. From an interior start it dies out if $(p, \bar u) < \bar f$, and the hosts do if $(p, \bar u) > \bar f$. Resistance gained in phase 1 can be lost in phase 2.'
  unproved: 'the passage from the proved rates to the fate of the parasite, which is a written argument, and the loss of resistance in phase 2, which is an experiment.'
  argument: 'The parasite gives nothing back, so the hosts'' relative shares follow their own equation, on a clock that is slowed by their joint share. On that clock the logarithm of the ratio of parasites to hosts grows at the rate $(p, u) - f(u)$. This rate is bounded, so the hosts keep a positive share over any finite span of their clock, which therefore runs to infinity. The time average of the rate in a permanent system is $(p, \bar u) - \bar f$.'
  book-settings: 'The starting matrix, and three step sizes without saying which was used. No rule for ties and no floor.'
  our-settings: 'Step and floor are from the authors'' public programs (DrozhzhinSV/Dissertation), and we infer that the book''s runs had them too: an entry changes by at most 0.001 a step, and a share at or below 0.02 may not fall. The rule for ties is ours: tied entries give way in reading order. The hosts evolve alone. The parasites are then added with columns of zeros, and the whole system is integrated from shares proportional to 1, 2, 3, … until one side outnumbers the other by $10^{25}$, or lastingly by $10^9$.'
  alternatives:
    - name: reversed-ties
      reading: 'Tied entries give way in reverse reading order. On a unit cycle this only rearranges the equilibrium shares, though it changes the dynamics.'
      agrees: false
      gives: 'At the end only coefficients below 1.005 are resisted on every host.'
    - name: shared-ties
      reading: 'Tied entries give way equally.'
      agrees: true
      gives: 'No species comes to dominate, and coefficients below 2.24 stay resisted. This run never splits, unlike the book''s.'
    - name: half-step
      reading: 'The step size is 0.0005.'
      agrees: false
      gives: 'At the end only coefficients below 1.003 are resisted on every host.'
    - name: half-floor
      reading: 'The floor is halved.'
      agrees: false
      gives: 'At the end only coefficients below 1.005 are resisted on every host.'
    - name: host-that-loses
      reading: 'The parasite stays on species 5, as in (3.19), and another species comes to dominate, as it does in our run.'
      agrees: true
      gives: 'The parasite cannot invade the equilibrium at any step from 200 to 2000.'

- id: 3.0-annihilation-proved
  number: E93
  title: The abstract announces a proof that species are lost
  at: ['Chapter 3, abstract']
  kind: remark
  topic: adaptation
  statement: 'The chapter proves that, without the constraints of non-degeneracy, adaptation removes the species one after another.'
  uses: [3.8-annihilation-without-floor, 3.8-smaller-dimension-fitter]
  verdict: refuted
  strength: reading
  impact: wording
  why: 'Section 3.8 reports the loss of species as a numerical finding. The argument that follows it bounds a quadratic form, does not involve the adaptation process, and is offered there as an explanation. Only the word "prove" is in question: we too observe the loss.'
  correction: 'Say that the loss of species is observed numerically.'

- id: 3.0-independent-replication-matrix
  number: E53
  title: The matrix of independent replication
  at: ['Chapter 3, introduction, before (3.2)']
  kind: formula
  topic: dynamics
  statement: 'Independent replication is the replicator equation with $a_{ij} = k_i \delta_{ij}$.'
  verdict: misprint
  strength: exact
  proof: {scope: full, methods: [index-sums]}
  impact: formula
  why: 'A diagonal matrix gives species $i$ the fitness $k_i u_i$, which is the autocatalytic system (1.7). In (1.6) its fitness is the constant $k_i$.'
  witness: 'For $k = (2, 1)$ and $u = (1/4, 3/4)$, the system (1.6) has $\dot u_1 = 3/16$ and the diagonal matrix gives $-3/64$.'
  correction: '$a_{ij} = k_i$ for every $j$.'
  command: 'analyze "2 0; 0 1"'

- id: 3.0-hypercycle-permanent
  title: The unit hypercycle is permanent
  at: [(3.2)]
  kind: remark
  topic: permanence
  statement: 'The hypercycle with unit rates is permanent for every $n \ge 2$, and has exactly one interior equilibrium.'
  uses: [1.3-hypercycle-permanent]
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [index-sums, smt]}
  cites: ["Jansen's theorem"]
  argument: 'At every boundary rest point $w$ it is proved, for any positive rates, that $f = 0$ and $(p, Aw) > 0$, where $p$ is the centre; the auxiliary vectors $s$ and $d$ exist at every such point. That is the condition of Jansen''s theorem, the sufficient half of Theorem 1.3.2. That there is exactly one interior equilibrium is proved outright.'

- id: 3.0-fisher-only-symmetric
  number: E94
  title: Fisher's theorem holds only for symmetric matrices
  at: ['Chapter 3, introduction, after (3.2)', 'Section 3.1, first two paragraphs']
  kind: remark
  topic: dynamics
  statement: 'Chapter 2 showed that the mean fitness never falls along trajectories of (3.1) only when $A$ is symmetric.'
  uses: [2.0-fisher-fails-for-hypercycle]
  verdict: misprint
  strength: exact
  proof: {scope: cited, methods: [index-sums]}
  impact: wording
  why: 'Symmetry is sufficient, which is what Chapter 2 says. It is not necessary.'
  witness: 'For $A = \begin{pmatrix} 3 & 2 \\ 1 & 1 \end{pmatrix}$ and $u = (x, 1-x)$, we have $f = 1 + x + x^2$ and $\dot x = x(1-x)(1+x)$, so $f$ never falls.'
  correction: 'Read "when" for "only when".'
  cites: ["the mean value theorem"]
  argument: 'For a symmetric matrix it is proved that the rate of the mean fitness is nowhere negative. So along a trajectory the mean fitness never falls.'
  command: 'analyze "3 2; 1 1"'

- id: 3.0-rna-positive-rates
  title: The signs of the rates in the RNA network
  at: [(3.4)]
  kind: remark
  topic: equilibria
  statement: 'In the RNA network (3.4), all of $r_i$, $k_i$ and $\bar k_i$ are positive.'
  verdict: misprint
  strength: exact
  proof: {scope: cited, methods: [polynomials, smt]}
  impact: wording
  part-of: 1.4-rna-sign-of-r
  why: 'The network that the chapter studies has negative $r_i$. Nothing depends on the stated sign.'
  witness: 'Section 3.7 and the matrix (3.33) have $r_1 = r_2 = r_3 = -0.3$.'
  correction: 'Require only $k_i, \bar k_i > 0$. With its negative $r_i$, the network (3.33) is permanent.'
  cites: ["Jansen's theorem"]
  argument: 'It is proved that one interior point $p$ has $(p, Aw) > (w, Aw)$ at every rest point $w$ on the boundary. That is the condition of Jansen''s theorem, the sufficient half of Theorem 1.3.2.'

- id: 3.0-fitness-always-grows
  title: Adaptation raises fitness and brings self-catalysis
  at: ['Chapter 3, introduction, first finding']
  kind: remark
  topic: adaptation
  statement: 'In all four examples adaptation raises the mean fitness and adds self-catalysis to the altruistic links.'
  uses: [3.3-step-is-linear-programme]
  verdict: holds
  strength: numerical
  reading: 'The book says "universally" of the findings from its four examples. It does not say that every species gains self-catalysis: the queen and the RNA species 1 to 3 have negative diagonal entries at step 200.'
  book-settings: 'The starting matrices.'
  our-settings: 'Step and floor are from the authors'' public programs (DrozhzhinSV/Dissertation), and we infer that the book''s runs had them too: an entry changes by at most 0.001 a step, and a share at or below 0.02 may not fall. The rule for ties is ours: tied entries give way in reading order. Their floor for the bi-hypercycle is 0.002.'
  alternatives:
    - name: reversed-ties
      reading: 'Tied entries give way in reverse reading order. On a unit cycle this only rearranges the equilibrium shares, though it changes the dynamics.'
      agrees: true
      gives: 'Fitness grows, and positive diagonal entries appear, in all four.'
    - name: shared-ties
      reading: 'Tied entries give way equally.'
      agrees: true
      gives: 'The same, though the cycles end at a lower fitness.'
    - name: half-step
      reading: 'The step size is 0.0005.'
      agrees: true
      gives: 'The same.'
    - name: half-floor
      reading: 'The floor is halved.'
      agrees: true
      gives: 'The same.'
