- id: 3.5-permanent-odd-n
  title: The bi-hypercycle of odd size is permanent
  at: ['Section 3.5, after (3.22)']
  kind: theorem
  topic: permanence
  statement: 'The bi-hypercycle (3.22), with positive rates, is permanent for odd $n \ge 5$.'
  verdict: holds
  strength: sampled
  unproved: 'that the equation with the matrix $C + C^2$ is permanent, and the passage back from $z$ to $u$. These are written arguments.'
  argument: 'Let $y_i = a_i a_{i-1} u_{i-1} u_{i-2}$ be the fitnesses. Then $\dot y_i/y_i = y_{i-1} + y_{i-2} - 2f$. So $z = y/\sum y_i$ follows the replicator equation with the matrix $C + C^2$, where $C$ is the unit cycle, on the clock $d\theta = \sum y_i\,dt$ and whatever the rates. The same matrix takes $\ln u$ to $\ln y$, up to a constant vector. For odd $n$ it is invertible, so the interior point $u$ is a continuous function of $z$, and keeps away from the boundary if $z$ does. While $\theta$ is bounded $z$ does so, and $\sum y_i$ has a positive lower bound; hence $\theta \to \infty$. The checks prove the equation for $z$, and find an exact certificate of permanence for $C + C^2$ when $n$ is 5, 7 or 9. Claim 1.4-order2-permanence argues that there is one for every odd $n$.'

- id: 3.5-equilibrium-stability
  title: The stability of the bi-hypercycle's equilibrium
  at: ['Section 3.5, after (3.22)']
  kind: theorem
  topic: eigenvalues
  statement: 'For odd $n \ge 5$ the bi-hypercycle has a unique equilibrium, which is stable for $n = 5$ and unstable for $n > 5$.'
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [index-sums, polynomials, smt]}
  reading: 'The equilibrium is unique in the interior. The boundary has whole faces of rest points.'
  cites: ["the diagonalisation of circulants by roots of unity", "the principle of linearised stability"]
  argument: 'The unit cycle $C$ has the eigenvalues $e^{i\theta}$, with $\theta = 2\pi k/n$, and an odd $n$ has no $\theta = \pi$; so $C$ and $C^2$ fix only the constant vectors. At an interior rest point it is proved that $C^2$ fixes the vector $v_i = a_{i+1}u_i$, and that a constant $v$ gives the point $w$. The map $x \mapsto \eta$ is invertible on the vectors of sum 0, since $\eta = 0$ says that $C$ fixes the vector $x_i/u_i$, and a constant one is proved to give $x = 0$. This map is proved to turn the Jacobian into $f(C + C^2)$ with $f > 0$, whose eigenvalues there have the real parts $f(\cos\theta + \cos 2\theta)$ for $0 < k < n$. These are proved to have the sign of $c - 1/2$, where $c = \cos\theta$, and the greatest $c$ is $\cos(2\pi/n)$, which is below $1/2$ for $n = 5$ and above it for $n \ge 7$.'

- id: 3.5-limit-cycle
  number: Q9
  title: The bi-hypercycle has a stable limit cycle
  at: ['Section 3.5, after (3.22)']
  kind: remark
  topic: dynamics
  statement: 'Numerically the bi-hypercycle behaves like the hypercycle, with a stable limit cycle when its equilibrium is unstable. The authors know of no proof.'
  uses: [3.5-equilibrium-stability]
  see: [1.4-order2-cycle-proved]
  verdict: open
  strength: sampled
  why: 'For $n = 7$, 9, 11, 13 and 15 we prove, in interval arithmetic, that the system with unit rates has a stable limit cycle. Other rates change only the coordinates and the clock. For odd $n$ in general we have no proof either.'

- id: 3.5-matrix-form
  title: The bi-hypercycle in matrix form
  at: [(3.23), (3.24)]
  kind: formula
  topic: equilibria
  statement: 'With $A$ the weighted cycle and $U = \operatorname{diag}(u)$, the fitnesses of the bi-hypercycle are the entries of $(AU)^2 I$, and an interior equilibrium solves $(AU)^2 I = \bar f I$.'
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums, smt]}

- id: 3.5-mean-fitness-formula
  number: E58
  title: The equilibrium fitness of the bi-hypercycle
  at: [(3.25)]
  kind: formula
  topic: equilibria
  statement: 'At the equilibrium, $\bar f = ((AU)^2 I, I)$.'
  uses: [3.5-matrix-form]
  verdict: misprint
  strength: exact
  proof: {scope: full, methods: [index-sums]}
  impact: formula
  why: 'By (3.24) each of the $n$ entries of $(AU)^2 I$ equals $\bar f$, so their sum is $n\bar f$. A constant factor does not move the maximum.'
  witness: 'The unit bi-hypercycle with $n = 5$ has $\bar f = 1/25$, and the formula gives $1/5$.'
  correction: '$\bar f = \tfrac1n((AU)^2 I, I)$, which is $((AU)^2 I, \bar u)$ as in (3.23).'

- id: 3.5-adjoint-equation
  number: E59
  title: The adjoint equation of the bi-hypercycle
  at: [(3.26)]
  kind: formula
  topic: adaptation
  statement: 'Let $V = \operatorname{diag}(v)$ solve $A^T V A^T V I = I$. Then $(AUAu'', v) = 0$ whenever the entries of $u''$ sum to zero.'
  uses: [3.5-matrix-form]
  verdict: misprint
  strength: exact
  proof: {scope: full, methods: [index-sums]}
  impact: formula
  why: 'The middle factor should be $U$, as it is in the calculation that follows.'
  witness: 'Take the 5-cycle with $a = (2, 1, 1, 1, 1)$, so that $u = (2, 2, 2, 2, 1)/9$. Then $v = (1/2, 1, 1, 1, 1)$ solves the printed equation, but $u'' = (0, 0, 1, -1, 0)$ gives $(AUAu'', v) = 1/9$.'
  correction: '$A^T U A^T V I = I$. Then $(AUAu'', v) = 0$ whenever the entries of $u''$ sum to zero.'

- id: 3.5-linearised-equation
  title: The linearised equilibrium equation
  at: ['Section 3.5, after (3.26)']
  kind: proof-step
  topic: adaptation
  statement: 'Along the adaptation of the bi-hypercycle, $2AU(A''U + AU'')I = \bar f'' I$.'
  uses: [3.5-matrix-form]
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums, smt]}
  reading: 'The equilibrium is the one with $A\bar u$ a multiple of $I$, which continues that of the starting cycle. The equation is not a product rule for general matrices, but on this branch it is exact.'
  argument: 'If $A\bar u = gI$, then $(AU)^2 I = g^2 I$, and $A''\bar u + A\bar u'' = g''I$. So both sides equal $2gg''I$. In particular, the bi-hypercycle has the equilibrium of the linear system and the square of its fitness, and while $g > 0$ the two adapt through the same matrices.'

- id: 3.5-linearisation-reference
  number: E100
  title: The source of the linearised equation
  at: ['Section 3.5, after (3.26)']
  kind: proof-step
  topic: adaptation
  statement: 'The linearised equilibrium equation follows from the adjoint equation (3.26).'
  verdict: misprint
  strength: reading
  impact: wording
  why: 'It comes from differentiating (3.24). The adjoint equation does not contain $\bar f$.'
  correction: 'Read (3.24).'

- id: 3.5-variation-formula
  number: E60
  title: The variation of the bi-hypercycle's fitness
  at: [(3.27)]
  kind: formula
  topic: adaptation
  statement: 'For the bi-hypercycle, $\bar f'' = 2(A''UI, A^T V I)/\sum v_i$, where $v$ is the adjoint vector.'
  uses: [3.5-linearised-equation, 3.5-adjoint-equation]
  verdict: misprint
  strength: exact
  proof: {scope: full, methods: [index-sums, smt]}
  impact: formula
  why: 'A factor $U$ is lost when $AU$ is moved across the scalar product.'
  witness: 'Scale the unit 5-cycle: $A'' = A$. Then $\bar f = (1 + \tau)^2/25$, so $\bar f'' = 2/25$. With $v$ any multiple of $I$, the formula gives $2/5$.'
  correction: '$\bar f'' = 2(A''UI, UA^T V I)/\sum v_i$, where $A^T U A^T V I = I$. This holds for an invertible $A$ at the interior equilibrium with $A\bar u$ a multiple of $I$, which is the one that the runs follow.'

- id: 3.5-functional-convex
  number: E61
  title: The bi-hypercycle's functional is convex
  at: ['Section 3.5, after (3.27)']
  kind: proof-step
  topic: ess-maximum
  statement: 'For a fixed equilibrium $U^*$, the functional $F(A) = ((AU^*)^2 I, I)$ is convex on the admissible set (3.5).'
  uses: [3.1-admissible-set-convex]
  verdict: needs-condition
  strength: exact
  proof: {scope: full, methods: [index-sums, smt]}
  impact: formula
  why: 'On the whole set $F$ is an indefinite quadratic form. The displayed chain bounds $F/2$, and so would not give convexity in any case. The maximum exists all the same, since the set is compact.'
  witness: 'Let $u^*$ be the centre, and take the 5-cycles with the rates $(2, 1, 1, 1, 1)$ and $(1, 2, 1, 1, 1)$. Each has $F = 0.28$, and their midpoint has $F = 0.29$.'
  correction: '$F$ is convex on the matrices for which $Au^* = gI$ for some $g$, which keep $u^*$ at rest. There $F = ng^2$, and $g$ is linear in $A$.'
  argument: 'If $Au^* = gI$, then $(AU^*)^2 I = gAu^* = g^2 I$. These matrices form a linear space, and on it $F$ is $n$ times the square of a linear function.'

- id: 3.5-maximum-attained
  title: The bi-hypercycle's functional attains a maximum
  at: ['Section 3.5, after (3.27)']
  kind: theorem
  topic: ess-maximum
  statement: 'The functional $F(A) = ((AU^*)^2 I, I)$ is continuous and bounded on the admissible set (3.5), and attains its maximum there.'
  uses: [3.5-functional-convex]
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [index-sums, smt]}
  cites: ["the extreme value theorem"]
  argument: 'It is proved that $F$ is a polynomial in the entries, and that these are bounded on the admissible set, which is closed. So $F$ is continuous on a compact set, and Weierstrass''s theorem applies. Convexity is not needed.'

- id: 3.5-fitness-converges
  title: The bi-hypercycle's fitness levels off
  at: [Figure 3.11]
  kind: figure
  topic: stabilisation
  statement: 'For the bi-hypercycle that starts from the unit 5-cycle (3.28), the mean fitness rises and converges to a maximum.'
  uses: [3.5-variation-formula, 3.3-step-is-linear-programme]
  verdict: holds
  strength: numerical
  book-settings: 'The starting matrix. No step size, rule for ties or floor.'
  our-settings: 'Step and floor are from the authors'' public programs (DrozhzhinSV/Dissertation), and we infer that the book''s runs had them too: an entry changes by at most 0.001 a step, and a share at or below 0.002 may not fall. The rule for ties is ours: tied entries give way in reading order. The run has 2000 steps.'
  alternatives:
    - name: reversed-ties
      reading: 'Tied entries give way in reverse reading order. On a unit cycle this only rearranges the equilibrium shares, though it changes the dynamics.'
      agrees: true
      gives: 'It levels off at 0.997.'
    - name: shared-ties
      reading: 'Tied entries give way equally.'
      agrees: true
      gives: 'It levels off at 0.201.'
    - name: half-step
      reading: 'The step size is 0.0005.'
      agrees: true
      gives: 'It levels off at 0.989.'
    - name: half-floor
      reading: 'The floor is halved.'
      agrees: true
      gives: 'It levels off at 1.003.'

- id: 3.5-split-near-300
  title: The bi-hypercycle splits near step 300
  at: [Figure 3.11]
  kind: figure
  topic: adaptation
  statement: 'In that run the equilibrium is unchanged for about 300 steps. Then one share tends to 1, and the others to 0.'
  uses: [3.5-variation-formula, 3.3-step-is-linear-programme]
  verdict: holds
  strength: numerical
  reading: 'The shares part gradually, so this agreement is weak evidence: it depends on how small a shift the plot shows, and we have not seen it. Phase 1 ends at step 225. Shifts of 0.001, 0.01, 0.02 and 0.03 first show at steps 237, 277, 298 and 312. Since one share goes to 1, we take a plot from 0 to 1 and the threshold 0.02, which we chose knowing the book''s figure. The other two thresholds from 0.01 up also fall within a tenth of 300.'
  book-settings: 'The starting matrix. No step size, rule for ties or floor.'
  our-settings: 'Step and floor are from the authors'' public programs (DrozhzhinSV/Dissertation), and we infer that the book''s runs had them too: an entry changes by at most 0.001 a step, and a share at or below 0.002 may not fall. The rule for ties is ours: tied entries give way in reading order.'
  alternatives:
    - name: reversed-ties
      reading: 'Tied entries give way in reverse reading order. On a unit cycle this only rearranges the equilibrium shares, though it changes the dynamics.'
      agrees: true
      gives: 'The split shows at step 298.'
    - name: shared-ties
      reading: 'Tied entries give way equally.'
      agrees: false
      gives: 'The shares never move apart.'
    - name: half-step
      reading: 'The step size is 0.0005.'
      agrees: false
      gives: 'The split shows at step 600.'
    - name: half-floor
      reading: 'The floor is halved.'
      agrees: true
      gives: 'The split shows at step 298.'
    - name: rounded-ties
      reading: 'Rounding errors break the ties, in 24 runs that number the five species in different ways. There is no floor.'
      agrees: true
      gives: 'The split shows at step 298 or 304.'
    - name: fine-threshold
      reading: 'The split counts from a shift of 0.001, as we read Figure 3.2.'
      agrees: false
      gives: 'The split shows at step 237.'

- id: 3.5-stable-at-200
  title: At step 200 the bi-hypercycle is stable
  at: [Figure 3.12]
  kind: figure
  topic: eigenvalues
  statement: 'At step 200, trajectories of the evolved bi-hypercycle converge to the stable equilibrium $\bar u_i = 0.2$.'
  uses: [3.5-variation-formula, 3.3-step-is-linear-programme]
  verdict: holds
  strength: numerical
  book-settings: 'The starting matrix. No step size, rule for ties or floor.'
  our-settings: 'Step and floor are from the authors'' public programs (DrozhzhinSV/Dissertation), and we infer that the book''s runs had them too: an entry changes by at most 0.001 a step, and a share at or below 0.002 may not fall. The rule for ties is ours: tied entries give way in reading order. The orbit starts from shares proportional to 1, 2, 3, 4, 5.'
  alternatives:
    - name: reversed-ties
      reading: 'Tied entries give way in reverse reading order. On a unit cycle this only rearranges the equilibrium shares, though it changes the dynamics.'
      agrees: true
      gives: 'Stable, with the largest real part $-0.0014$.'
    - name: shared-ties
      reading: 'Tied entries give way equally.'
      agrees: true
      gives: 'Stable, with the largest real part $-0.0014$.'
    - name: half-step
      reading: 'The step size is 0.0005.'
      agrees: true
      gives: 'Stable, with the largest real part $-0.010$.'

- id: 3.5-cycle-at-450
  title: At step 450 the bi-hypercycle oscillates
  at: [Figure 3.12]
  kind: figure
  topic: dynamics
  statement: 'At step 450 the evolved bi-hypercycle has no stable equilibrium, and its trajectories cycle.'
  uses: [3.5-variation-formula, 3.5-matrix-after-30]
  verdict: holds
  strength: numerical
  reading: 'Step 450 is after the split, where ties matter, so we also continue the book''s own run from the printed matrix (3.31), and follow one orbit of it to a limit cycle. In that run and in ours we test the interior equilibrium, and on each face the rest points at which the species present have equal $(Au)_i$. The equations of rest are quadratic, and we do not exclude other solutions. The alternatives concern the interior equilibrium alone.'
  book-settings: 'The starting matrix, and that of step 30. No step size, rule for ties or floor.'
  our-settings: 'Step and floor are from the authors'' public programs (DrozhzhinSV/Dissertation), and we infer that the book''s runs had them too: an entry changes by at most 0.001 a step, and a share at or below 0.002 may not fall. The rule for ties is ours: tied entries give way in reading order.'
  alternatives:
    - name: reversed-ties
      reading: 'Tied entries give way in reverse reading order. On a unit cycle this only rearranges the equilibrium shares, though it changes the dynamics.'
      agrees: true
      gives: 'Unstable.'
    - name: shared-ties
      reading: 'Tied entries give way equally.'
      agrees: true
      gives: 'Unstable.'
    - name: half-step
      reading: 'The step size is 0.0005.'
      agrees: true
      gives: 'Unstable.'
    - name: every-numbering
      reading: 'The species are renumbered in each of 24 ways, which changes the order of the ties.'
      agrees: false
      gives: 'Unstable under 20 of them, and stable under the rest.'

- id: 3.5-parasite-matrix
  number: E62
  title: The matrix of the bi-hypercycle with two parasites
  at: [(3.29), (3.30)]
  kind: formula
  topic: dynamics
  statement: 'The parasite equations (3.29), with the fitnesses $1.1u_5u_4$ and $1.1u_6u_5$, are the matrix form (3.23) of the $7 \times 7$ matrix (3.30).'
  uses: [3.5-matrix-form]
  verdict: misprint
  strength: exact
  proof: {scope: full, methods: [polynomials]}
  impact: formula
  why: 'The equations and the matrix differ by one place in every catalyst. In the equations the first parasite catalyses the second, while the matrix has a sixth column of zeros. The matrix is the one that (3.31) continues.'
  witness: 'Row 6 of (3.30) gives the fitness $1.1u_4(Au)_4 = 1.1u_4u_3$, and row 7 gives $1.1u_5u_4$.'
  correction: 'In (3.29), give the parasites the fitnesses $1.1u_4u_3$ and $1.1u_5u_4$, and change $f$ to match.'

- id: 3.5-resists-1-1-at-30
  title: After 30 steps the bi-hypercycle resists two parasites
  at: [Figure 3.14]
  kind: figure
  topic: adaptation
  statement: 'Two parasites with the coefficient 1.1 destroy the original bi-hypercycle. After 30 steps of adaptation it is resistant to both.'
  uses: [3.5-parasite-matrix, 3.5-matrix-after-30]
  verdict: holds
  strength: numerical
  reading: 'The parasites are the last two rows of the matrices (3.30) and (3.31).'
  book-settings: 'The matrices of steps 0 and 30, but no start.'
  our-settings: 'Step and floor are from the authors'' public programs (DrozhzhinSV/Dissertation), and we infer that the book''s runs had them too: an entry changes by at most 0.001 a step, and a share at or below 0.002 may not fall. The rule for ties is ours: tied entries give way in reading order. The hosts evolve alone. The parasites are then added with columns of zeros, and the whole system is integrated from shares proportional to 1, 2, 3, … until one side outnumbers the other by $10^{25}$, or lastingly by $10^9$.'
  alternatives:
    - name: reversed-ties
      reading: 'Tied entries give way in reverse reading order. On a unit cycle this only rearranges the equilibrium shares, though it changes the dynamics.'
      agrees: true
      gives: 'Resistant from step 26.'
    - name: shared-ties
      reading: 'Tied entries give way equally.'
      agrees: true
      gives: 'Resistant from step 26.'
    - name: half-step
      reading: 'The step size is 0.0005.'
      agrees: false
      gives: 'The parasites still win at step 30.'
    - name: rounded-ties
      reading: 'Rounding errors break the ties, in 24 runs that number the five species in different ways. There is no floor.'
      agrees: true
      gives: 'Resistant on every host from step 26, in each run.'

- id: 3.5-parasite-1-2-at-55
  number: E115
  title: Stronger parasites need at least 55 steps
  at: ['Section 3.5, after Figure 3.14']
  kind: number
  topic: adaptation
  statement: 'With the coefficient 1.2, 30 steps do not make the bi-hypercycle resistant; at least 55 are needed.'
  uses: [3.5-parasite-matrix, 3.5-matrix-after-30]
  verdict: misprint
  strength: numerical
  impact: wording
  why: '55 steps are enough, as Figure 3.14 shows, and 30 are not. But 55 is not the least number.'
  witness: 'The parasites of (3.30), with the coefficient 1.2, can invade the equilibrium up to step 51. From step 52 they cannot, and at step 54 they die out.'
  correction: '30 steps do not suffice, and 55 do. The first step at which the parasites cannot invade the equilibrium is 52.'
  book-settings: 'The starting matrix. No step size, rule for ties or floor.'
  our-settings: 'Step and floor are from the authors'' public programs (DrozhzhinSV/Dissertation), and we infer that the book''s runs had them too: an entry changes by at most 0.001 a step, and a share at or below 0.002 may not fall. The rule for ties is ours: tied entries give way in reading order. The hosts evolve alone. The parasites are then added with columns of zeros, and the whole system is integrated from shares proportional to 1, 2, 3, … until one side outnumbers the other by $10^{25}$, or lastingly by $10^9$.'
  alternatives:
    - name: reversed-ties
      reading: 'Tied entries give way in reverse reading order.'
      agrees: false
      gives: 'Resistant from step 52.'
    - name: shared-ties
      reading: 'Tied entries give way equally.'
      agrees: false
      gives: 'Resistant from step 52.'
    - name: half-step
      reading: 'The step size is 0.0005, which does not give (3.31).'
      agrees: false
      gives: 'The parasites still win at step 55.'
    - name: rounded-ties
      reading: 'Rounding errors break the ties, in 24 runs that number the five species in different ways. There is no floor.'
      agrees: false
      gives: 'Resistant on every host from step 52, in each run.'

- id: 3.5-matrix-after-30
  title: The matrix after 30 steps
  at: [(3.31)]
  kind: number
  topic: adaptation
  statement: 'After 30 steps the hosts'' block has 0.03 off the cycle, and 0.998096, 0.999063, 0.998857, 0.997774 and 0.997564 on it. The rows and columns of the parasites are unchanged.'
  uses: [3.5-variation-formula, 3.3-step-is-linear-programme]
  verdict: holds
  strength: numerical
  reading: |
    The parasites take no part in adaptation, so for their rows and columns we confirm only that (3.31) repeats (3.30). Which link gets which of the five values depends on the order of the ties. With the rows giving way in the order 5, 2, 3, 1, 4, which we read off (3.31), every entry is in its printed place; under other orders we compare the values sorted.

    This is the only output that the chapter prints in full. It confirms that the book's run had the step size of the authors' public programs (DrozhzhinSV/Dissertation). It does not depend on the floor.
  book-settings: 'The starting matrix. No step size, rule for ties or floor.'
  our-settings: 'Step and floor are from the authors'' public programs (DrozhzhinSV/Dissertation), and we infer that the book''s runs had them too: an entry changes by at most 0.001 a step, and a share at or below 0.002 may not fall. The rule for ties is ours: tied entries give way in reading order.'
  alternatives:
    - name: reversed-ties
      reading: 'Tied entries give way in reverse reading order. On a unit cycle this only rearranges the equilibrium shares, though it changes the dynamics.'
      agrees: true
      gives: 'All five values, to six decimals.'
    - name: shared-ties
      reading: 'Tied entries give way equally.'
      agrees: false
      gives: 'Five equal values, up to 0.0008 away.'
    - name: half-step
      reading: 'The step size is 0.0005.'
      agrees: false
      gives: '0.015 off the cycle.'
    - name: printed-indices
      reading: 'The objective has the printed order of indices, $\bar u_i \bar v_j$.'
      agrees: false
      gives: 'Values up to 0.027 away.'
    - name: rescaled
      reading: 'The matrix is scaled back to its norm after each step.'
      agrees: false
      gives: 'Values up to 0.00007 away.'
    - name: free-norm
      reading: 'The squared norm may grow to $n^2$.'
      agrees: false
      gives: '1.03 on the cycle.'
