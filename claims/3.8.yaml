- id: 3.8-phase-one
  title: In phase 1 the equilibrium rests and links multiply
  at: ['Section 3.8, phase 1']
  kind: remark
  topic: adaptation
  statement: 'For the hypercycle and the bi-hypercycle there is a long first phase in which the equilibrium is unchanged and the mean fitness rises. Every species gains links to all the others and to itself.'
  uses: [3.4-split-at-125, 3.4-graph-at-350, 3.5-split-near-300]
  verdict: holds
  strength: numerical
  reading: 'The rates are equal, as in the book''s runs, and unchanged means to within the step size.'
  book-settings: 'The starting matrix, and three step sizes without saying which was used. No rule for ties and no floor.'
  our-settings: 'Step and floor are from the authors'' public programs (DrozhzhinSV/Dissertation), and we infer that the book''s runs had them too: an entry changes by at most 0.001 a step, and a share at or below 0.02 may not fall. The rule for ties is ours: tied entries give way in reading order.'
  alternatives:
    - name: reversed-ties
      reading: 'Tied entries give way in reverse reading order. On a unit cycle this only rearranges the equilibrium shares, though it changes the dynamics.'
      agrees: true
      gives: 'The same, over the first 100 steps.'
    - name: shared-ties
      reading: 'Tied entries give way equally.'
      agrees: true
      gives: 'The same, over the first 100 steps.'
    - name: half-step
      reading: 'The step size is 0.0005.'
      agrees: true
      gives: 'The same, over the first 100 steps.'

- id: 3.8-end-of-phase-one
  title: When phase 1 ends
  at: ['Section 3.8, phase 1']
  kind: theorem
  topic: adaptation
  statement: 'Adapt the unit $n$-cycle, $3 \le n \le 20$, with each entry changing by at most $h$ a step, $0.0005 \le h \le 0.001$. Phase 1 ends within three steps after $$k = \frac{1}{h\sqrt{n(n-1)}},$$ in the sense that an entry off the cycle then first rises by less than $h$. The mean fitness has by then grown by the factor $2\sqrt{1 - 1/n}$, to within $2nh$; that of the bi-hypercycle has grown by its square.'
  uses: [3.3-step-is-linear-programme, 3.5-linearised-equation]
  verdict: holds
  strength: sampled
  addition: true
  unproved: 'that the programme follows this path, and the margins. Only the values at $(n-1)s = c$ are proved; the unit cycle has $M = n$.'
  argument: |
    At the centre all entries have the same derivative, $\partial\bar f/\partial a_{ij} = 1/n^2$. The programme would raise them all, and pays for this by lowering those that free the most norm, which are the $n$ links of the cycle. So after $k$ steps the other entries equal $s = kh$, the links are near $c = \sqrt{1 - (n-1)s^2}$, and $\bar f = (c + (n-1)s)/n$.

    To hold the norm, the links must fall by $h(n-1)s/c$ a step on average, and they can fall by at most $h$. This fails once $(n-1)s = c$, that is at $s = 1/\sqrt{n(n-1)}$, where $n\bar f = 2c = 2\sqrt{1 - 1/n}$. From then on some entries off the cycle must give way too. A vertex of the programme chooses among them unevenly, and the shares begin to part.

    This is a derivation to leading order, not a proof: it neglects terms of order $h$, and the margins of three steps and $2nh$ are measured. For $n = 9$ and $h = 0.001$ it gives $k = 117.9$, against the 125 that the book reads from Figure 3.2.

- id: 3.8-phase-two
  number: E116
  withdrawn: [{number: Q11, why: 'The authors'' stored run of the 9-cycle settles it: several shares rise at first. It is now an erratum.'}]
  title: In phase 2 one share rises and the rest fall
  at: ['Section 3.8, phase 2']
  kind: remark
  topic: adaptation
  statement: 'When the equilibrium splits, one share begins to rise while the others fall. The fitness keeps rising, and only the rising species increases its self-catalysis.'
  uses: [3.4-split-at-125, 3.5-split-near-300]
  verdict: refuted
  strength: numerical
  impact: wording
  why: 'Several species rise together at first, with their self-catalysis, and drop out one at a time. This is so in the run of the 9-cycle stored with the authors'' public programs (DrozhzhinSV/Dissertation), which our solver reproduces. We infer that Figure 3.2 shows such a run, but have not seen it. The description fits the end of the phase, and that one species comes to dominate is not in question.'
  witness: 'In that run, from the split at step 133 to step 233, four shares and six diagonal entries gain more than 0.01. Species 5, which loses in the end, climbs from 0.111 to 0.280 by step 451.'
  correction: 'Several shares and diagonal entries may rise at first. By the end of the runs one share has risen and all the others have fallen, and the diagonal entry of that species exceeds the sum of the other diagonal entries.'
  book-settings: 'The starting matrix, and three step sizes without saying which was used. No rule for ties and no floor.'
  our-settings: 'Step and floor are from the authors'' public programs (DrozhzhinSV/Dissertation), and we infer that the book''s runs had them too: an entry changes by at most 0.001 a step, and a share at or below 0.02 may not fall. The rule for ties is ours: tied entries give way in reading order. We take a species'' self-catalysis to be its diagonal entry, and count the shares and diagonal entries that gain more than 0.01 in the 100 steps after the split.'
  alternatives:
    - name: reversed-ties
      reading: 'Tied entries give way in reverse reading order. On a unit cycle this only rearranges the equilibrium shares, though it changes the dynamics.'
      agrees: false
      gives: 'Several rise.'
    - name: half-step
      reading: 'The step size is 0.0005.'
      agrees: false
      gives: 'Several rise.'
    - name: rounded-ties
      reading: 'Rounding errors break the ties, in 24 runs that number the five species in different ways. There is no floor.'
      agrees: false
      gives: 'Two or three shares rise, and never one alone.'
    - name: share-of-column
      reading: 'Self-catalysis is $a_{ii}^2/\sum_j a_{ji}^2$, the first of two measures in the authors'' programs, in their stored run.'
      agrees: false
      gives: 'It rises for six species.'
    - name: share-of-row
      reading: 'It is their second measure, $a_{ii}^2/\sum_j a_{ij}^2$.'
      agrees: false
      gives: 'It rises for six species.'

- id: 3.8-dominant-index-arbitrary
  title: Which species wins is arbitrary
  at: ['Section 3.8, phase 2']
  kind: remark
  topic: adaptation
  statement: 'Which species becomes dominant is effectively random, and is probably decided by rounding errors.'
  verdict: holds
  strength: numerical
  reading: 'The programme of a symmetric system has many best steps. Whatever chooses among them, be it rounding or a solver''s order of pivots, chooses the winner. Rounding can do so; whether it did in the book''s runs depends on their solver.'
  book-settings: 'The starting matrix, and three step sizes without saying which was used. No rule for ties and no floor.'
  our-settings: 'The 5-cycle, with the step size 0.001 of the authors'' public programs (DrozhzhinSV/Dissertation), and with an irregular error below $10^{-12}$ in every entry. The errors are turned round the cycle to give five runs. For 450 steps the costs of the entries are compared to the last digit, so that the errors break the ties. The run then goes on to step 1000 under our usual rule, with their floor of 0.02.'
  alternatives:
    - name: fixed-order
      reading: 'Our usual rule: entries whose costs agree to nine digits are tied, and give way in reading order.'
      agrees: false
      gives: 'The errors have no effect, and species 1 wins all five runs. The rule is made to keep rounding out.'
    - name: reversed-ties
      reading: 'That rule is compared with the reverse order, on the 9-cycle.'
      agrees: true
      gives: 'Species 2 wins one run and species 6 the other, with the same fitness.'

- id: 3.8-phase-three
  title: In phase 3 the resource is exhausted
  at: ['Section 3.8, phase 3']
  kind: remark
  topic: stabilisation
  statement: 'In the third phase the mean fitness and the graph practically stop changing. The constraints on the signs of the equilibrium are then essential, and the resource allows no further gain.'
  uses: [3.4-matrix-stabilises, 3.5-fitness-converges]
  verdict: holds
  strength: numerical
  reading: 'We take the 5-cycle. The plateau begins where the fitness comes within 1% of its whole gain. The graph is at rest if each entry keeps within 0.004 of its final value over the last tenth of the run, and the resource is exhausted if the fitness is at the ceiling $\|A\|\,\|\bar u\|/\sqrt n$.'
  book-settings: 'The starting matrix, and three step sizes without saying which was used. No rule for ties and no floor.'
  our-settings: 'Step and floor are from the authors'' public programs (DrozhzhinSV/Dissertation), and we infer that the book''s runs had them too: an entry changes by at most 0.001 a step, and a share at or below 0.02 may not fall. The rule for ties is ours: tied entries give way in reading order.'
  alternatives:
    - name: reversed-ties
      reading: 'Tied entries give way in reverse reading order. On a unit cycle this only rearranges the equilibrium shares, though it changes the dynamics.'
      agrees: true
      gives: 'The plateau is at 0.926, with four shares on the floor.'
    - name: shared-ties
      reading: 'Tied entries give way equally.'
      agrees: false
      gives: 'There is a plateau at the ceiling, 0.448, but the shares stay equal and no constraint on them is active.'
    - name: half-step
      reading: 'The step size is 0.0005.'
      agrees: true
      gives: 'The plateau is at 0.924.'
    - name: half-floor
      reading: 'The floor is halved.'
      agrees: true
      gives: 'The plateau is at 0.967: the floor sets its height.'

- id: 3.8-positivity-is-permanence
  number: E22
  title: A positive equilibrium keeps the system permanent
  at: ['Section 3.8, phase 3', 'Section 3.3, second paragraph', 'Chapter 3, conclusion']
  kind: remark
  topic: permanence
  statement: 'The constraints on the signs of the equilibrium are the conditions of permanence. They keep the evolving system non-degenerate, and prevent the loss of species.'
  uses: [3.3-positivity-inequality]
  verdict: refuted
  strength: numerical
  impact: result
  why: |
    An interior equilibrium is necessary for permanence, but not sufficient. Adaptation adds self-catalysis, which can make the boundary attract while the equilibrium stays inside. The time averages (3.8), which tie the equilibrium fitness to the real one, then need not apply.

    This happens in the run of the 9-cycle stored with the authors' public programs (DrozhzhinSV/Dissertation), which our solver reproduces; we infer that the book's run was like it. It also happens in our reruns of the 5-cycle, at step 1200, and of the RNA network, at step 175.
  witness: |
    In our replay of the authors' stored run, at step 700, every equilibrium share is above 0.019. Yet the species 1, 2, 6, 7, 8 and 9 have a rest point at which the other three have the invasion rates $-0.034$, $-0.170$ and $-0.046$, so some interior orbits tend to it.

    A smaller case, which needs no floor: the circulant matrix with the first row $(0.4, 0, 0.85)$ is permanent, since each vertex is left at the rate 0.45 and approached at the rate 0.4. After 100 steps the first row is about $(0.5, 0.1, 0.789)$, and the equilibrium is still within 0.001 of the centre. The rates are now about 0.289 and 0.4, so the cycle of edges attracts.
  correction: 'The constraints serve to keep an interior equilibrium in existence, as they do in our reruns of Sections 3.4, 3.6 and 3.7 without the entropy penalty. Permanence has to be tested separately.'
  unproved: 'that the constraints keep an interior equilibrium, which we observe in floating-point runs, and the passage from the proved rate to permanence or its loss, which is a written argument.'
  argument: 'No condition on the equilibrium alone can decide permanence. Every circulant matrix with the first row $(a, b, c)$ rests at the centre $\bar u$, and it is proved that $\ln(u_1u_2u_3)$ has the rate $\tfrac32(b + c - 2a)\|u - \bar u\|^2$. If $b + c > 2a$, the product rises to its maximum, so every interior orbit tends to the centre and the system is permanent. If $b + c < 2a$, it falls to 0 on every interior orbit but the centre. The two rows of the smaller witness have $b + c - 2a = 0.05$ and $-0.111$.'
  command: 'adapt "0.4 0 0.85; 0.85 0.4 0; 0 0.85 0.4" --steps 100'
  our-settings: 'Step and floor are from the authors'' public programs (DrozhzhinSV/Dissertation), and we infer that the book''s runs had them too: an entry changes by at most 0.001 a step, and a share at or below 0.02 may not fall. The rule for ties is ours: tied entries give way in reading order.'
  alternatives:
    - name: shared-ties
      reading: 'Tied entries give way equally.'
      agrees: false
      gives: 'The cycle of edges attracts at step 100.'
    - name: half-step
      reading: 'The step size is 0.0005.'
      agrees: false
      gives: 'The cycle of edges attracts at step 100.'

- id: 3.8-larger-resource
  title: A larger resource gives a later and higher plateau
  at: ['Section 3.8, after phase 3']
  kind: remark
  topic: stabilisation
  statement: 'The larger the resource $M$, the later the run stabilises, the higher its final fitness, and the greater its potential resistance to parasites.'
  uses: [3.8-phase-three]
  verdict: holds
  strength: numerical
  reading: '$M$ appears neither in the programme nor in the authors'' public programs (DrozhzhinSV/Dissertation). There the resource is the squared norm of the starting matrix, so we scale that matrix. The plateau begins where the fitness comes within 1% of its whole gain. The potential resistance is the largest coefficient that is resisted on every host at some step.'
  book-settings: 'None.'
  our-settings: 'The 3-cycle with $M = 3$, 6 and 9, from $n$ to the $n^2$ of Section 3.4, for 3000 steps. Step and floor are from the authors'' public programs (DrozhzhinSV/Dissertation), and we infer that the book''s runs had them too: an entry changes by at most 0.001 a step, and a share at or below 0.02 may not fall. The rule for ties is ours: tied entries give way in reading order.'
  alternatives:
    - name: room
      reading: 'The matrix is not scaled. Every entry rises until the norm reaches its bound, and the programme then takes over.'
      agrees: true
      gives: 'All three grow with $M$.'
    - name: scaled
      reading: 'The matrix is scaled to $M = 3/4$, 3 and 12.'
      agrees: false
      gives: 'Fitness and resistance grow with $M$, but the plateaus begin at steps 1315, 1197 and 2361. At the smallest $M$ the norm creeps up enough, under a step of fixed size, to put off the date. Dated by $\bar f/\|A\|$, which discounts the creep, they begin at steps 580, 1157 and 2309.'
    - name: shared-ties
      reading: 'Those three values of $M$, dated by $\bar f/\|A\|$, with tied entries giving way equally.'
      agrees: true
      gives: 'Steps 270, 539 and 1077. Fitness and resistance also grow with $M$.'
    - name: half-step
      reading: 'The same with ties in reading order, and the step size 0.0005.'
      agrees: true
      gives: 'Steps 1157, 2309 and 4605. Fitness and resistance also grow with $M$.'

- id: 3.8-ess-globally-stable
  title: An ESS is globally stable
  at: ['Section 3.8, on evolutionary stability']
  kind: remark
  topic: ess-maximum
  statement: 'An evolutionarily stable equilibrium is asymptotically stable, and indeed globally stable.'
  uses: [2.4-interior-ess-globally-stable]
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [index-sums, smt]}
  reading: 'The equilibrium is interior, as throughout the chapter, and it attracts the interior of the simplex. An ESS on the boundary need not.'
  cites: ["Gibbs' inequality", "Lyapunov's theorem on global stability"]
  argument: 'An interior ESS meets the hypotheses of the proved statement for every small enough $\varepsilon$. So it is an equilibrium, and $V = \sum_i \left(u_i - \bar u_i - \bar u_i \ln(u_i/\bar u_i)\right)$ falls at every other interior point. By Gibbs'' inequality $V$ is positive there, and it tends to infinity at the boundary, so Lyapunov''s theorem applies to the whole interior.'

- id: 3.8-no-stable-equilibria
  title: Large cycles have no stable equilibrium
  at: ['Section 3.8, on evolutionary stability']
  kind: remark
  topic: eigenvalues
  statement: 'The hypercycle with $n \ge 5$ and the bi-hypercycle with $n \ge 6$ have no asymptotically stable equilibrium.'
  uses: [3.5-equilibrium-stability]
  verdict: holds
  strength: sampled
  unproved: 'the passage from the proved Jacobians to instability, the curve of rest points for even $n$, and the rest points on the boundary. These are written arguments.'
  argument: 'A rest point that is not isolated cannot be asymptotically stable. In both systems, some species present at a boundary rest point lacks a catalyst and has fitness 0. So all those present have fitness 0, and the whole face is at rest; each vertex ends an edge of rest points. At an interior equilibrium the Jacobian is similar to $fC$ or $f(C + C^2)$ on the vectors of sum 0, where $C$ is the unit cycle. With $\theta = 2\pi/n$, an eigenvalue has the real part $f\cos\theta > 0$ for the hypercycle, and $f(\cos\theta + \cos 2\theta) > 0$ for the bi-hypercycle with $n \ge 7$. For $n = 6$, as for every even $n$, its equilibria form a curve. The checks sample the rates, for hypercycles of 5 to 7 species and bi-hypercycles of 6 to 8, and go through every face.'

- id: 3.8-several-fold-gain
  title: A several-fold gain with the equilibrium at rest
  at: ['Section 3.8, on evolutionary stability']
  kind: remark
  topic: adaptation
  statement: 'In systems with no stable equilibrium, adaptation can multiply the mean fitness several times without moving the equilibrium.'
  uses: [3.8-phase-one]
  verdict: holds
  strength: numerical
  reading: 'It can in some of them: the bi-hypercycle with $n = 7$ gains a factor above 3. For the hypercycle the factor in phase 1 is $2\sqrt{1 - 1/n}$, which is below 2.'
  book-settings: 'The starting matrix, and three step sizes without saying which was used. No rule for ties and no floor.'
  our-settings: 'Step and floor are from the authors'' public programs (DrozhzhinSV/Dissertation), and we infer that the book''s runs had them too: an entry changes by at most 0.001 a step, and a share at or below 0.02 may not fall. The rule for ties is ours: tied entries give way in reading order.'
  alternatives:
    - name: shared-ties
      reading: 'Tied entries give way equally.'
      agrees: true
      gives: 'The equilibrium never moves, and the gain is larger.'
    - name: half-step
      reading: 'The step size is 0.0005.'
      agrees: true
      gives: 'The gain is about the same.'

- id: 3.8-small-cycles-ess
  title: The equilibria of small hypercycles are ESS
  at: ['Section 3.8, on small hypercycles']
  kind: remark
  topic: ess-maximum
  statement: 'For $n = 2$ and $n = 3$ the equilibrium of the hypercycle is asymptotically stable and evolutionarily stable.'
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [polynomials, smt]}
  reading: 'The rates are 1, as in (3.18).'
  cites: ["Gibbs' inequality", "Lyapunov's stability theorem"]
  argument: 'For both sizes it is proved that the centre rests, and meets the inequality of an ESS against every other state. It is also proved that $V = \sum_i \left(u_i - \bar u_i - \bar u_i \ln(u_i/\bar u_i)\right)$ falls at every other interior point. By Gibbs'' inequality $V$ is positive there, so the centre is asymptotically stable.'

- id: 3.8-ess-preserved
  number: E106
  withdrawn: [{number: Q12, why: 'With the step size of the authors'' public programs, the property is lost however the species are numbered. It is now an erratum.'}]
  title: Adaptation keeps a small hypercycle's ESS
  at: ['Section 3.8, on small hypercycles', 'Chapter 3, conclusion']
  kind: remark
  topic: ess-maximum
  statement: 'For $n = 2$ and $n = 3$ the equilibrium stays evolutionarily stable at every step. So adaptation agrees with evolutionary stability whenever there is a unique asymptotically stable equilibrium.'
  uses: [3.8-small-cycles-ess]
  verdict: needs-condition
  strength: numerical
  impact: result
  why: 'For $n = 3$ the property is lost at step 583, in phase 2. This is with the step size of the authors'' public programs (DrozhzhinSV/Dissertation), before any share reaches the floor, and however the species are numbered. Half the step size only puts it off to step 1165. The book gives no length for its run, and one that ended earlier would have shown no loss. So we do not doubt what was observed, only the conclusion for the whole process.'
  witness: 'At step 600 the matrix is about $\begin{pmatrix} 0.379 & 0.380 & 0.672 \\ 0.643 & 0.600 & 0.600 \\ 0.600 & 0.642 & 0.600 \end{pmatrix}$. The system is permanent and its equilibrium is asymptotically stable. But $\xi = (1, -2, 1)$ has $(A\xi, \xi) = 0.12 > 0$, so that equilibrium is no ESS.'
  correction: 'In the runs from the unit cycles with $n = 2$ and $n = 3$, the equilibrium stays evolutionarily stable throughout phase 1. For $n = 3$ it loses the property in phase 2, while it is still asymptotically stable.'
  unproved: 'that the runs keep the property throughout phase 1, and that the run with $n = 3$ loses it in phase 2. Both are computed in floating point.'
  argument: 'The correction reports our runs. Their early matrices are close to one with $c$ on the links of the cycle and $s$ everywhere else, where $c$ falls from 1 and $s$ rises from 0. For such a matrix and $n = 2$ or 3, it is proved that the centre rests, and meets the inequality of an ESS against every other state exactly when $c > s$. This does not cover the small differences between the links, or the later matrices.'
  book-settings: 'The starting matrix, and three step sizes without saying which was used. No rule for ties and no floor.'
  our-settings: 'Step and floor are from the authors'' public programs (DrozhzhinSV/Dissertation), and we infer that the book''s runs had them too: an entry changes by at most 0.001 a step, and a share at or below 0.02 may not fall. The rule for ties is ours: tied entries give way in reading order. The run goes on to phase 3.'
  alternatives:
    - name: reversed-ties
      reading: 'Tied entries give way in reverse reading order. On a unit cycle this only rearranges the equilibrium shares, though it changes the dynamics.'
      agrees: false
      gives: 'Lost at step 583.'
    - name: shared-ties
      reading: 'Tied entries give way equally.'
      agrees: false
      gives: 'Lost at step 648, when the entries have become nearly equal.'
    - name: half-step
      reading: 'The step size is 0.0005.'
      agrees: false
      gives: 'Lost at step 1165.'
    - name: no-floor
      reading: 'There is no floor.'
      agrees: false
      gives: 'Lost at step 583.'
    - name: every-numbering
      reading: 'The species are numbered in each of the six ways, which changes the order of the ties.'
      agrees: false
      gives: 'Lost at step 583 in each.'

- id: 3.8-surface-stays-hyperbolic
  title: The fitness surface stays hyperbolic
  at: ['Section 3.8, before Figure 3.20']
  kind: remark
  topic: eigenvalues
  statement: 'Throughout adaptation the fitness surface stays hyperbolic: the symmetric part of $A$ keeps eigenvalues of both signs.'
  verdict: holds
  strength: numerical
  reading: 'We follow the 5-cycle, which the passage goes on to plot, and take the eigenvalues on the whole space, as Section 2.2 does.'
  book-settings: 'The starting matrix, and three step sizes without saying which was used. No rule for ties and no floor.'
  our-settings: 'Step and floor are from the authors'' public programs (DrozhzhinSV/Dissertation), and we infer that the book''s runs had them too: an entry changes by at most 0.001 a step, and a share at or below 0.02 may not fall. The rule for ties is ours: tied entries give way in reading order.'
  alternatives:
    - name: reversed-ties
      reading: 'Tied entries give way in reverse reading order. On a unit cycle this only rearranges the equilibrium shares, though it changes the dynamics.'
      agrees: true
      gives: 'Both signs at every step.'
    - name: shared-ties
      reading: 'Tied entries give way equally.'
      agrees: true
      gives: 'Both signs at every step, though the negative ones come near to 0.'
    - name: half-step
      reading: 'The step size is 0.0005.'
      agrees: true
      gives: 'Both signs at every step.'
    - name: half-floor
      reading: 'The floor is halved.'
      agrees: true
      gives: 'Both signs at every step.'

- id: 3.8-surface-values
  number: Q13
  title: The fitness at vertices, edges and centre
  at: [Figure 3.20]
  kind: figure
  topic: adaptation
  statement: 'Figure 3.20 traces the mean fitness at the vertices, at the midpoints of the five edges of the cycle, and at the centre, as the 5-cycle adapts.'
  uses: [3.8-phase-one]
  verdict: underspecified
  strength: numerical
  why: 'The text gives no values to compare. In phase 1 the three are $s$, $(c + 3s)/4$ and $(c + 4s)/5$, where $s = kh$ at step $k$ and $c = \sqrt{1 - 4s^2}$. Step and floor are known from the authors'' public programs (DrozhzhinSV/Dissertation), but after phase 1 the values also depend on the ties, and no run of the 5-cycle is stored with the hypercycle program.'
  book-settings: 'The points at which the fitness is taken.'
  our-settings: 'Step and floor are from the authors'' public programs (DrozhzhinSV/Dissertation), and we infer that the book''s runs had them too: an entry changes by at most 0.001 a step, and a share at or below 0.02 may not fall. The rule for ties is ours: tied entries give way in reading order.'
  alternatives:
    - name: usual
      reading: 'The step and floor of the authors'' programs, and ties in reading order.'
      agrees: true
      gives: 'The closed forms up to step 200: there 0.2, 0.379 and 0.343. Later the vertex of the dominant species rises above all the others.'
    - name: shared-ties
      reading: 'Tied entries give way equally.'
      agrees: true
      gives: 'The closed forms up to step 200. Later all the values meet, at 0.448.'

- id: 3.8-heteroclinic-end
  number: Q14
  title: From a limit cycle to a heteroclinic cycle
  at: ['Section 3.8, after Figure 3.20']
  kind: remark
  topic: dynamics
  statement: 'As the 5-cycle adapts, its stable limit cycle gives way in the end to a heteroclinic cycle.'
  verdict: underspecified
  strength: numerical
  why: 'Step and floor are known from the authors'' public programs (DrozhzhinSV/Dissertation). What is left open is the last step, the ties, and how the cycle was recognised. Our runs start with a limit cycle, and those that split end by losing permanence, which fits the remark. But what we can show to attract is a rest point on the boundary, not a cycle. Earlier orbits come so near to the boundary that a plot would show them as heteroclinic.'
  book-settings: 'The starting matrix, and three step sizes without saying which was used. No rule for ties and no floor.'
  our-settings: 'Step and floor are from the authors'' public programs (DrozhzhinSV/Dissertation), and we infer that the book''s runs had them too: an entry changes by at most 0.001 a step, and a share at or below 0.02 may not fall. The rule for ties is ours: tied entries give way in reading order. Permanence is tested exactly at every fiftieth step.'
  alternatives:
    - name: usual
      reading: 'The step and floor of the authors'' programs, and ties in reading order. We ask for a boundary cycle that provably attracts.'
      agrees: false
      gives: 'Permanent up to step 1050. From step 1100 a boundary rest point attracts.'
    - name: reversed-ties
      reading: 'Tied entries give way in reverse reading order. On a unit cycle this only rearranges the equilibrium shares, though it changes the dynamics.'
      agrees: false
      gives: 'Permanent up to step 800, then undecided for a time. From step 1100 a boundary rest point attracts.'
    - name: shared-ties
      reading: 'Tied entries give way equally.'
      agrees: false
      gives: 'Permanent throughout.'
    - name: deep-dips
      reading: 'An orbit counts as heteroclinic if it looks so in a plot, with a share below $10^{-6}$.'
      agrees: true
      gives: 'Such orbits occur in phase 2, while the system is still permanent.'
    - name: printed-order
      reading: 'Ties give way in the order that (3.31) shows for the book''s bi-hypercycle.'
      agrees: false
      gives: 'Permanent up to step 1050. From step 1100 a boundary rest point attracts.'

- id: 3.8-maximal-connectivity
  title: Evolved hypercycles have the greatest connectivity
  at: ['Section 3.8, after Figure 3.20', 'Chapter 3, conclusion']
  kind: remark
  topic: adaptation
  statement: 'In the cited classification of hypercycles, the evolved hypercycles reach the greatest degree of functional connectivity.'
  uses: [3.4-graph-at-350]
  verdict: underspecified
  strength: numerical
  part-of: 3.4-connectivity-six
  why: 'The degree is defined in the cited work, which we have not consulted.'
  our-settings: 'Step and floor are from the authors'' public programs (DrozhzhinSV/Dissertation), and we infer that the book''s runs had them too: an entry changes by at most 0.001 a step, and a share at or below 0.02 may not fall. The rule for ties is ours: tied entries give way in reading order.'
  alternatives:
    - name: complete-graph
      reading: 'Every entry of the matrix is positive.'
      agrees: true
      gives: 'True at the end of the runs with 3, 5 and 9 species.'
    - name: strong-links
      reading: 'A link counts only if it has a tenth of the strength of the strongest.'
      agrees: false
      gives: 'The 5-cycle ends with five such links, all from the dominant species.'

- id: 3.8-annihilation-without-floor
  number: Q15
  title: Without the constraints one species is left
  at: ['Section 3.8, before (3.34)']
  kind: remark
  topic: adaptation
  statement: 'When the constraints of non-degeneracy are removed, species are lost in succession until one is left.'
  uses: [3.3-step-is-linear-programme]
  verdict: underspecified
  strength: numerical
  why: 'We do find species lost, several at a time. The text does not say how a run goes on after a loss, the authors'' public programs (DrozhzhinSV/Dissertation) stop at the first negative share, and the survivors can be left without a unique equilibrium, as when two have exactly equal rows. The method then has no next step. If one of two such species is dropped, we find what the book reports.'
  book-settings: 'None.'
  our-settings: 'The unit cycles with 3, 5 and 9 species. An entry changes by at most 0.001 a step, as in those programs, and tied entries give way in reading order. A species is deleted when its equilibrium share would cease to be positive, and the others go on.'
  alternatives:
    - name: all-at-once
      reading: 'All the species that fail at one step are deleted together.'
      agrees: false
      gives: 'One of 3 species is left, but the other runs halt with 2 of 5 and 5 of 9.'
    - name: one-at-a-time
      reading: 'Only the first of them is deleted, and the equilibrium is found again.'
      agrees: false
      gives: 'One of 3 species is left, but the other runs halt with 3 of 5 and 6 of 9.'
    - name: shared-ties
      reading: 'Tied entries give way equally.'
      agrees: false
      gives: 'The shares stay equal, and no species is lost.'
    - name: twins-too
      reading: 'All that fail are deleted together, and so is the second of any two survivors with equal rows.'
      agrees: true
      gives: 'One is left in each run.'

- id: 3.8-fitness-lower-bound
  number: E23
  title: A lower bound on the greatest fitness
  at: [(3.34)]
  kind: theorem
  topic: ess-maximum
  statement: 'If the squares of the entries of an $n \times n$ matrix sum to $M$, then the maximum of $(Au, u)$ over $(u, I) = 1$ is at least $M/n^2$. In dimension $n - 1$ it is likewise at least $M/(n-1)^2$.'
  uses: [3.8-symmetric-without-loss, 3.8-eigenvalue-bound, 3.8-maximum-at-eigenvector, 3.8-cauchy-schwarz-exponent]
  verdict: refuted
  strength: exact
  proof: {scope: cited, methods: [index-sums, smt]}
  impact: result
  why: 'Doubling $A$ doubles the left side and quadruples the right, because a square root is lost in (3.35). A root alone does not repair it: a skew-symmetric matrix has the fitness 0 everywhere.'
  witness: '$A = \begin{pmatrix} 0 & 2 \\ 2 & 0 \end{pmatrix}$ has $M/n^2 = 2$, but $(Au, u) = 4u_1(1 - u_1) \le 1$.'
  correction: 'If $A$ is symmetric with no negative entry, the maximum over the simplex is at least $\sqrt M/n^{3/2}$. This equals the printed bound when $M = n$.'
  cites: ["the spectral theorem", "the Perron–Frobenius theorem"]
  argument: 'By the spectral theorem the squares of the eigenvalues add up to $\operatorname{tr} A^2 = M$, so the largest modulus is at least $\sqrt{M/n}$. By the Perron–Frobenius theorem that modulus is an eigenvalue $\lambda_1$, with an eigenvector $e$ in the simplex. It is proved that then $(Ae, e) \ge \sqrt M/n^{3/2}$. The witness attains the bound.'
  command: 'analyze "0 2; 2 0"'

- id: 3.8-symmetric-without-loss
  number: E63
  title: The matrices may be taken symmetric
  at: ['Section 3.8, after (3.34)']
  kind: proof-step
  topic: ess-maximum
  statement: 'In proving (3.34) the matrices may be taken to be symmetric, since the skew part adds nothing to the fitness.'
  verdict: refuted
  strength: exact
  proof: {scope: full, methods: [index-sums]}
  impact: formula
  why: 'The fitness is indeed unchanged, but unless $A$ is symmetric already its symmetric part has a smaller norm, so the hypothesis on $M$ is lost.'
  witness: 'The unit 3-cycle has $M = 3$, and its symmetric part has $3/2$.'
  correction: 'Let $M$ be the squared norm of the symmetric part, which is that of $A$ less that of its skew part.'
  argument: 'Write $A = B + C$, with $B$ symmetric and $C$ skew. The terms of $\sum b_{ij}c_{ij}$ cancel in pairs, so $\|A\|^2 = \|B\|^2 + \|C\|^2$.'

- id: 3.8-eigenvalue-bound
  title: A lower bound on the dominant eigenvalue
  at: [(3.35)]
  kind: formula
  topic: eigenvalues
  statement: 'For a symmetric $n \times n$ matrix with the squared norm $M$, the eigenvalue of largest modulus satisfies $\lambda_1 \ge M/n$.'
  verdict: refuted
  strength: exact
  proof: {scope: cited, methods: [index-sums, smt]}
  impact: formula
  part-of: 3.8-fitness-lower-bound
  why: '$M$ is the sum of the squares of the eigenvalues, so the bound is on $\lambda_1^2$, and says nothing of the sign.'
  witness: '$A = \begin{pmatrix} 0 & 2 \\ 2 & 0 \end{pmatrix}$ has the eigenvalues $\pm 2$, and $M/n = 4$.'
  correction: '$|\lambda_1| \ge \sqrt{M/n}$.'
  cites: ["the spectral theorem"]
  argument: 'By the spectral theorem the eigenvalues are real, and their squares add up to $\operatorname{tr} A^2$, which is proved to be $M$. The bound is proved for the largest modulus $\sqrt L$ among the entries of any real vector $\lambda$, with $(\lambda, \lambda)$ for $M$.'
  command: 'analyze "0 2; 2 0"'

- id: 3.8-maximum-at-eigenvector
  number: E64
  title: The maximum lies at the dominant eigenvector
  at: ['Section 3.8, after (3.35)']
  kind: proof-step
  topic: ess-maximum
  statement: 'For a symmetric matrix, the maximum of $(Au, u)$ over $(u, I) = 1$ equals $\lambda_1\|e\|^2$, where $e$ is the dominant eigenvector with $(e, I) = 1$.'
  verdict: misprint
  strength: exact
  proof: {scope: full, methods: [index-sums]}
  impact: formula
  why: 'The eigenvector of the greatest eigenvalue is the maximiser on a sphere. On the plane an eigenvector is just one of the competitors, which is all that the argument needs.'
  witness: '$A = \begin{pmatrix} 3 & 2 \\ 2 & 0 \end{pmatrix}$ has $\lambda_1 = 4$ and $e = (2/3, 1/3)$, so $\lambda_1\|e\|^2 = 20/9$. But $u = (1, 0)$ gives 3, and the maximum, at $u = (2, -1)$, is 4.'
  correction: 'If the entries of the eigenvector do not sum to zero, the supremum of $(Au, u)$ over $(u, I) = 1$ is at least $\lambda_1\|e\|^2$, which is the value at $e$.'
  command: 'analyze "3 2; 2 0"'

- id: 3.8-cauchy-schwarz-exponent
  number: E103
  title: The exponent in the Cauchy–Schwarz inequality
  at: [(3.36)]
  kind: proof-step
  topic: ess-maximum
  statement: 'If $(u, I) = 1$, then $1 \le \left(\sum u_i^2\right)^{1/n}\sqrt n = \|u\|\sqrt n$.'
  verdict: misprint
  strength: exact
  proof: {scope: full, methods: [index-sums, smt]}
  impact: wording
  why: 'The norm is the square root of the sum, not its $n$th root. The outer inequality is right.'
  witness: 'For $u = (1/3, 1/3, 1/3)$ the middle expression is $3^{1/6}$, and the right one is 1.'
  correction: 'The exponent is $1/2$.'

- id: 3.8-smaller-dimension-fitter
  number: E65
  title: Fewer species can only be fitter
  at: ['Section 3.8, after (3.36)', 'Chapter 3, abstract']
  kind: remark
  topic: ess-maximum
  statement: 'By (3.34), at a fixed norm of the matrix the greatest fitness can only grow when the dimension is lowered.'
  uses: [3.8-fitness-lower-bound]
  verdict: refuted
  strength: exact
  proof: {scope: full, methods: [index-sums, polynomials, smt]}
  impact: formula
  reading: 'The greatest fitness is that of (3.34): the maximum over the states, for a given matrix. If the matrix may vary too, the maximum over the simplex is $\sqrt M$ in every dimension, and nothing is gained by losing a species.'
  why: 'Two lower bounds do not order the two maxima, so the inference fails. The conclusion that the authors want survives: it is true of the best fitness at an interior equilibrium, which is what adaptation maximises.'
  witness: '$A = \begin{pmatrix} 2 & 1 & 0 \\ 1 & 1 & 0 \\ 0 & 0 & 1 \end{pmatrix}$ and $B = \begin{pmatrix} 0 & 2 \\ 2 & 0 \end{pmatrix}$ both have $M = 8$. The first reaches 2 at a vertex, and the second never exceeds 1.'
  correction: 'Over the admissible set, the supremum of the mean fitness at an interior equilibrium is $\sqrt{M/n}$, which grows as $n$ falls.'
  argument: 'For $n \ge 2$, each row $a_i$ has $(a_i, \bar u) = \bar f$, so $n\bar f^2 \le M\|\bar u\|^2 < M$. For every $0 < \varepsilon < 1$ the proved statement names an admissible matrix with $\bar f = (1 - \varepsilon)^2\sqrt{M/n}$. Its equilibrium is near a vertex, and its rows are nearly equal. It is invertible, so the supremum is the same without the singular matrices.'
  command: 'analyze "2 1 0; 1 1 0; 0 0 1"'
