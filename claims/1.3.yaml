- id: 1.3-permanence-definition
  number: E70
  title: The definition of permanence
  at: [Definition 1.3.1]
  kind: remark
  topic: permanence
  statement: 'Permanence, the notion stronger than persistence in which the boundary repels the interior, is defined thus: for each interior start there is a $\delta_0 > 0$ with $\liminf u_i(t) \ge \delta_0$ for all $i$.'
  verdict: misprint
  strength: exact
  impact: wording
  why: 'In this order the quantifiers let $\delta_0$ depend on the start, which is a form of persistence. Chapter 3 asks for one compact set that serves all orbits, and the two conditions differ. Many readers will take $\delta_0$ as uniform unaided; so do all our checks.'
  witness: 'For $A$ = (0 −1 1; 1 0 −1; −1 1 0) the product $u_1u_2u_3$ is constant on every orbit. Each orbit therefore has its own $\delta_0$, but there are closed orbits as near to the boundary as one likes.'
  correction: 'There is a $\delta_0 > 0$ such that, for every interior start, $\liminf u_i(t) \ge \delta_0$ for all $i$.'
  command: 'analyze "0 -1 1; 1 0 -1; -1 1 0"'

- id: 1.3-hypercycle-permanent
  title: The hypercycle is permanent
  at: ['Section 1.3, before Theorem 1.3.2', Proof of Theorem 1.3.2]
  kind: theorem
  topic: permanence
  statement: 'The hypercycle (1.8), $\dot u_i = u_i(k_i u_{i-1} - f)$ with all $k_i > 0$, is permanent.'
  uses: [1.3-criterion-sufficient, 1.3-hypercycle-boundary-fitness, 1.2-hypercycle-barycentric]
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [index-sums, smt]}
  cites: ['Jansen''s theorem']
  argument: 'At every boundary rest point $w$ it is proved that $f = 0$ and $(p, Aw) > 0$, where $p$ is the centre. That is the condition of Jansen''s theorem, the sufficient half of Theorem 1.3.2. The vectors $s$ and $d$ in the proof restrict nothing: $s$ marks the species present, and $d_i$ counts the steps from $i$ to the absent species $j$.'

- id: 1.3-criterion-sufficient
  title: The criterion implies permanence
  at: [Theorem 1.3.2]
  kind: theorem
  topic: permanence
  statement: 'The replicator system (1.5) is permanent if some $p$ inside the simplex has $(p, Aw) > (w, Aw)$ at every boundary rest point $w$.'
  verdict: holds
  strength: sampled
  reading: 'This is the "if" of the theorem. The book takes its proof from the literature, so it does not rest on the sketch that follows it.'
  our-settings: 'Systems of 2 to 4 species with whole payoffs, whose diagonal is lowered just until some $p$ meets the inequality. Each orbit starts $e^{-80}$ from a face, of any dimension.'
  cites: ['Jansen''s theorem']

- id: 1.3-criterion-necessary
  number: E1
  title: Permanence implies the criterion
  at: [Theorem 1.3.2]
  kind: theorem
  topic: permanence
  statement: 'The replicator system (1.5) is permanent only if some $p$ inside the simplex has $(p, Aw) > (w, Aw)$ at every boundary rest point $w$.'
  verdict: refuted
  strength: exact
  impact: result
  why: 'The condition is sufficient but not necessary. A permanent system can have a boundary rest point at which no absent species has a positive growth rate. The book applies only the sufficient half, so the permanence of the hypercycle is unaffected.'
  witness: 'For $A$ = (0 1 −1; 1 0 0; 3 −1 0) every interior orbit tends to $(1/4, 1/2, 1/4)$, so the system is permanent: with $x = u_1/u_2$ and $y = u_3/u_2$, the function $2x - \ln x + y - \tfrac12\ln y$ has the derivative $-2u_2(x - \tfrac12)^2$. Yet at the rest point $w = (0, 0, 1)$ every interior $p$ has $(p, Aw) = -p_1 < 0 = (w, Aw)$.'
  correction: 'Replace "if and only if" by "if": the system is permanent if some interior $p$ has $(p, Aw) > (w, Aw)$ at every boundary rest point $w$.'
  argument: |
    Put $x = u_1/u_2$ and $y = u_3/u_2$. Then $\dot x = u_2\,x(1 - x - y)$ and $\dot y = u_2\,y(2x - 1)$. The function $V = 2x - \ln x + y - \tfrac12 \ln y$ tends to infinity at the boundary of the simplex, and $$\dot V = -2u_2\left(x - \tfrac12\right)^2 \le 0.$$

    So each interior orbit stays in a compact set, and by LaSalle's principle it tends to the largest invariant set on which $x = 1/2$. There $\dot x = 0$ forces $y = 1/2$. The check confirms the identity for $\dot V$ in exact arithmetic, on a grid large enough to determine it.
  command: 'analyze "0 1 -1; 1 0 0; 3 -1 0"'
  cites: ['Jansen''s theorem']

- id: 1.3-criterion-proof-entering
  number: E28
  title: The sign for one p decides whether orbits enter a boundary point
  at: [Proof of Theorem 1.3.2]
  kind: proof-step
  topic: permanence
  statement: 'Take any interior $p$. If $\dot v = (p, Aw) - (w, Aw) \le 0$ at a boundary rest point $w$, orbits enter $w$ and the system is degenerate; otherwise $w$ repels them.'
  uses: [1.3-criterion-proof-derivative]
  verdict: refuted
  strength: exact
  proof: {scope: full, methods: [index-sums, smt]}
  impact: formula
  why: 'Where one absent species can invade and another declines, the sign depends on the choice of $p$, so one arbitrary $p$ decides nothing. The passage is offered only as a sketch, with a reference for the proof.'
  witness: '$A$ = (0 −1 2; 2 0 −1; −1 2 0) is permanent, by the theorem itself with $p = (1/3, 1/3, 1/3)$. But $p = (1/8, 1/8, 3/4)$ gives the value $-1/2$ at $w = (1, 0, 0)$.'
  correction: 'Argue from the growth rates of the absent species, not from one $p$. At a boundary rest point $w$ the value is $\sum p_i\,((Aw)_i - (w, Aw))$, summed over those species. It is positive for some interior $p$ exactly when one of them has $(Aw)_i > (w, Aw)$.'
  command: 'analyze "0 -1 2; 2 0 -1; -1 2 0"'

- id: 1.3-criterion-proof-derivative
  number: E29
  title: The derivative of the auxiliary function v
  at: [Proof of Theorem 1.3.2]
  kind: proof-step
  topic: permanence
  statement: 'For an interior $p$, the function $v = (u, p)$ has $\dot v = (\dot u, p) = \sum p_i (Au)_i - f = (Au, u)$.'
  verdict: misprint
  strength: exact
  proof: {scope: full, methods: [index-sums]}
  impact: formula
  why: 'The sum $(\dot u, p)$ has a factor $u_i$ in each term, and vanishes at every rest point. The expression $\sum p_i (Au)_i - f$, which the theorem needs, is the derivative of $\sum p_i \ln u_i$. In general neither equals $(Au, u)$.'
  witness: 'For $A$ = (0 1; 2 0), $u = (1/2, 1/2)$ and $p = (1/4, 3/4)$ the three expressions are $1/16$, $1/8$ and $3/4$.'
  correction: 'Take $v = \sum p_i \ln u_i$. In the interior of the simplex, $\dot v = (p, Au) - (u, Au)$.'
  command: 'simulate "0 1; 2 0" --from 0.5,0.5 --until 0.001'

- id: 1.3-hypercycle-boundary-fitness
  title: The hypercycle meets the criterion
  at: [Proof of Theorem 1.3.2]
  kind: proof-step
  topic: permanence
  statement: 'At every boundary rest point $w$ of (1.10) the mean fitness is 0, while $(Aw, p) > 0$ for $p = (1/n, \dots, 1/n)$.'
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums, smt]}
  argument: 'The proof is for any positive rates; (1.10) has $k_i = 1$. Its vectors $s$ and $d$ restrict nothing: $s_i$ is 1 where $w_i > 0$ and otherwise 0, and $d_i$ is the number of steps round the cycle from $i$ to the absent species $j$.'

- id: 1.3-time-average
  title: Time averages of the hypercycle are its interior rest point
  at: [Corollary 1.3.3]
  kind: theorem
  topic: dynamics
  statement: 'Along every solution of the hypercycle (1.8) with positive initial shares, $\frac1T\int_0^T u\,dt$ tends to the interior rest point.'
  uses: [1.3-hypercycle-permanent, 1.3-time-average-fitness]
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [index-sums, smt]}
  our-settings: 'Generated rates and starts for 2 or 3 species, and one chosen system for each size from 4 to 7.'
  cites: ['Jansen''s theorem', 'the fundamental theorem of calculus', 'the Bolzano–Weierstrass theorem']
  argument: 'By Jansen''s theorem the hypercycle is permanent, so each $\ln u_i$ is bounded and $(\ln u_i(T) - \ln u_i(0))/T \to 0$. Integrating its proved rate, every limit point $(w, c)$ of the averages of $u$ and $f$ has $k_iw_{i-1} = c$ for all $i$. It is proved that then $w$ is the interior rest point and $c = (Aw, w)$. The averages are bounded and have this one limit point, so they converge to it. The auxiliary vectors $s$ and $d$ in the proof of permanence exist at every boundary rest point.'

- id: 1.3-time-average-fitness
  title: The time average of mean fitness
  at: [Proof of Corollary 1.3.3]
  kind: proof-step
  topic: dynamics
  statement: 'Along an interior solution of the hypercycle, $(\ln u_i(T) - \ln u_i(0))/T \to 0$, and the time average of $f$ tends to $(Aw)_i = (Aw, w)$ for every $i$, where $w$ is the time average of $u$.'
  uses: [1.3-hypercycle-permanent]
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [index-sums, smt]}
  our-settings: 'Generated rates and starts for 2 or 3 species, and two chosen cycles of 5 and 6 species.'
  cites: ['Jansen''s theorem', 'the fundamental theorem of calculus', 'the Bolzano–Weierstrass theorem']
  argument: 'By Jansen''s theorem the hypercycle is permanent, so each $\ln u_i$ is bounded and $(\ln u_i(T) - \ln u_i(0))/T \to 0$. Integrating its proved rate, every limit point $(w, c)$ of the averages of $u$ and $f$ has $k_iw_{i-1} = c$ for all $i$. It is proved that then $w$ is the interior rest point and $c = (Aw, w)$. The averages are bounded and have this one limit point, so they converge to it. The auxiliary vectors $s$ and $d$ in the proof of permanence exist at every boundary rest point.'

- id: 1.3-limit-cycle
  title: Five or more species have a stable limit cycle
  at: ['Section 1.3, after Corollary 1.3.3', Remark 1.4.2]
  kind: theorem
  topic: dynamics
  statement: 'For $n \ge 5$ the hypercycle (1.8) has a stable limit cycle.'
  verdict: holds
  strength: sampled
  our-settings: 'Each size from 5 to 9, with equal rates and with one choice of unequal rates.'
  cites: ['the theorem of Hofbauer, Mallet-Paret and Smith']

- id: 1.3-small-cycles-proved
  title: The limit cycles of five, six and seven species, enclosed
  at: ['Section 1.3, after Corollary 1.3.3']
  kind: example
  topic: dynamics
  addition: true
  statement: 'For $n = 5$, 6 and 7, the hypercycle (1.10), $\dot v_i = v_i(v_{i-1} - f)$, has an orbitally asymptotically stable closed orbit inside the simplex. It is a rotating wave, $v_{i+1}(t) = v_i(t - T/n)$, with the least period $T = 58.7567\ldots$, $97.8355\ldots$ and $146.2330\ldots$ in turn.'
  see: [1.3-limit-cycle, 1.4-order2-cycle-proved, 2.3-psd-excludes-closed-orbits, 4.0-always-near-steady-state]
  verdict: holds
  strength: numerical
  proof: {scope: bounded, methods: [intervals], sizes: [5, 6, 7]}
  argument: 'That such a cycle exists for $n \ge 5$ is the theorem that the book cites. We prove these three cases in interval arithmetic, as a test of the method and because two of our counterexamples use the first. The method is set out with our proof for the second-order hypercycle. It leans on Taylor''s theorem, Brouwer''s fixed-point theorem, and the theorem of Andronov and Witt.'

- id: 1.3-limit-cycle-attracts-all
  withdrawn: [{number: E71, why: 'The exceptions that we found are rest points, the boundary and interior sets of measure zero, and the sentence plainly speaks of generic interior orbits.'}]
  title: The limit cycle attracts all other orbits
  at: ['Section 1.3, after Corollary 1.3.3']
  kind: remark
  topic: dynamics
  statement: 'For $n \ge 5$, all other orbits of the hypercycle accumulate on its limit cycle as $t \to \infty$.'
  uses: [1.3-limit-cycle]
  verdict: holds
  strength: sampled
  reading: 'The start is interior and generic. For $n = 6$ and equal rates, the exceptional starts $(w, w)/2$ tend to the centre.'
  our-settings: 'Generated starts for 5 to 7 species, some next to the centre and some next to the boundary. The rates are all 1, to which barycentric coordinates reduce any others.'

- id: 1.3-dominance-extinction
  title: A strictly dominated species dies out
  at: [Proposition 1.3.5]
  kind: theorem
  topic: dynamics
  statement: 'If $(Au)_i < (Au)_j$ for every $u$ in the simplex, then $u_i(t) \to 0$ in the replicator system (1.5).'
  uses: [1.3-dominance-ratio]
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [index-sums, smt]}
  reading: 'The start is interior, as the proof assumes when it divides by $u_j$.'
  cites: ['Grönwall''s inequality']
  argument: 'Dominance at the vertices says that $a_{jl} > a_{il}$ for every $l$. With $\delta > 0$ the least of these gaps, $\ln(u_i/u_j)$ is proved to fall at least at the rate $\delta$. So $u_i \le u_i/u_j \le Ce^{-\delta t}$.'

- id: 1.3-dominance-ratio
  title: The rate of a ratio of shares
  at: [Proof of Proposition 1.3.5]
  kind: proof-step
  topic: dynamics
  statement: 'In (1.5), $\frac{d}{dt}(u_i/u_j) = (u_i/u_j)\,((Au)_i - (Au)_j)$.'
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums]}

- id: 1.3-branch-selection
  title: A hypercycle selects the faster of two branches
  at: ['Section 1.3, after (1.17)', (1.17), Figure 1.3]
  kind: example
  topic: adaptation
  statement: 'In (1.17) a species $n+1$ is catalysed by species $n-1$ at the rate $\bar k_n$, and catalyses species 1 at the rate $\bar k_1$. Species $n$ dies out if $k_n < \bar k_n$; if $k_n > \bar k_n$ it survives and species $n+1$ dies out. The ratio $k_1/\bar k_1$ plays no part.'
  uses: [1.3-dominance-extinction, 1.3-branch-row-dominated]
  verdict: holds
  strength: sampled
  reading: 'The start is interior.'
  argument: |
    The logarithm of $u_{n+1}/u_n$ has the rate $(\bar k_n - k_n)u_{n-1}$, and $\int u_{n-1}\,dt$ diverges, as our correction on the dominated rows shows. So the slower rival dies out, whatever $k_1$ and $\bar k_1$ are.

    The orbit stays in a compact, convex, forward-invariant set on which the slower share is at most a constant times the faster. Take a rest point of that set that lacks a member of the faster cycle. Were $f$ positive there, each present species would have a catalyst present. The slower rival is never present without the faster, so that leads round the whole faster cycle. So $f = 0$, while the fitnesses of that cycle have a positive sum. The product of its shares is then an average Lyapunov function, as in the proof of Jansen's theorem, and the faster cycle survives.
  unproved: 'the limits, which rest on our written argument; and its algebra for $n > 5$.'

- id: 1.3-branch-row-dominated
  number: E72
  title: The dominance proposition applies to the competing rows
  at: ['Section 1.3, after (1.18)']
  kind: proof-step
  topic: dynamics
  statement: 'Proposition 1.3.5 applies to rows 3 and 4 of (1.18) when $k_3 \ne k_4$.'
  uses: [1.3-dominance-extinction]
  verdict: needs-condition
  strength: exact
  impact: formula
  why: 'The proposition needs strict dominance on the whole simplex. These rows differ in one column only, so they tie wherever their common catalyst is absent. Weak dominance alone does not force extinction, though here the conclusions stand. Of the last two rows of (1.17) the book says only "dominated", which is true in the weak sense; the same step is needed there.'
  witness: 'In (1.18) with $k_3 = 2$ and all other rates 1, $(Au)_3 = (Au)_4 = 0$ at $u = (1, 0, 0, 0, 0)$.'
  correction: 'The dominance is weak. In (1.18), from an interior start, $\frac{d}{dt}\ln(u_4/u_3) = (k_4 - k_3)u_2$. If $k_3 \ne k_4$ the slower of the two species dies out, because $\int_0^\infty u_2\,dt$ diverges. Likewise in (1.17), where $\frac{d}{dt}\ln(u_{n+1}/u_n) = (\bar k_n - k_n)u_{n-1}$.'
  argument: 'Suppose that $\int u_2\,dt$ is finite. No fitness is negative, so $\frac{d}{dt}\ln(u_j/u_2) \le (Au)_j$. If the catalysts of species $j$ have finite integrals, $u_j/u_2$ is therefore bounded, and $u_j$ has a finite integral too. This passes from species 2 to 3 and 4, and from them to 1 and 5. But the five shares sum to 1. In (1.17) it passes from species $n - 1$ round the whole cycle in the same way.'
  unproved: 'that the integral diverges, which is our written argument; and the rates in (1.17) for $n > 5$.'

- id: 1.3-branch-fitness-increase
  number: E2
  title: Taking in a better species can only raise mean fitness
  at: ['Section 1.3, before (1.18)']
  kind: remark
  topic: adaptation
  statement: 'When a better species, one with $\bar k_n > k_n$, displaces species $n$ in (1.17), the mean fitness of the system can only increase.'
  uses: [1.3-branch-selection]
  verdict: needs-condition
  strength: exact
  proof: {scope: full, methods: [index-sums, smt]}
  impact: result
  reading: 'We compare the mean fitness at the rest points of the old and the new hypercycle, which is also its time average. "Better" is the book''s own term, defined there by $\bar k_n > k_n$ alone.'
  why: 'Selection sees only $\bar k_n$, as the book notes. But the mean fitness at the rest point of a hypercycle is $1/\sum k_i^{-1}$, which depends on $\bar k_1$ too. A newcomer that grows faster and catalyses worse takes over, and can lower it.'
  witness: 'Take $n = 3$, $k = (1, 1, 1)$, $\bar k_3 = 2$ and $\bar k_1 = 1/2$. The newcomer displaces species 3, and the mean fitness falls from $1/3$ to $2/7$.'
  correction: 'The mean fitness at the rest point rises exactly when $1/\bar k_1 + 1/\bar k_n < 1/k_1 + 1/k_n$. If $\bar k_n > k_n$, then $\bar k_1 \ge k_1$ is enough.'
  command: 'analyze "0 0 1 1/2; 1 0 0 0; 0 1 0 0; 0 2 0 0"'

- id: 1.3-shared-hypercycles
  withdrawn: [{number: E73, why: 'The remaining species of a hypercycle are plainly those that it does not share, and the next paragraph says that the winner inherits the shared ones.'}]
  title: Of two hypercycles that share a species, one perishes
  at: ['Section 1.3, after (1.18)', (1.18), Figure 1.4]
  kind: example
  topic: dynamics
  statement: 'In (1.18) the hypercycles 1–2–3 and 2–4–5 compete. If $k_3 > k_4$, species 4 dies out, and with it all the other species of 2–4–5; if $k_3 < k_4$, the hypercycle 1–2–3 perishes. Only one of the two survives.'
  uses: [1.3-branch-row-dominated]
  verdict: holds
  strength: sampled
  reading: 'The start is interior. The species that perish are those that belong to the loser alone: as the next paragraph says, the winner inherits the shared species 2.'
  argument: |
    The logarithm of $u_4/u_3$ has the rate $(k_4 - k_3)u_2$, and $\int u_2\,dt$ diverges, as our correction on the dominated rows shows. So the slower of species 3 and 4 dies out.

    The orbit stays in a compact, convex, forward-invariant set on which the slower share is at most a constant times the faster. At a rest point of that set that lacks a member of the faster cycle, $f = 0$, while the fitnesses of that cycle have a positive sum. So the product of its shares is an average Lyapunov function, as in the proof of Jansen's theorem, and they stay above a positive bound. Then so does $f$. The species that only the slower rival catalyses has a fitness that tends to 0, and so dies out too.
  unproved: 'the limits, which rest on our written argument.'

- id: 1.3-disjoint-reduction
  title: Disjoint hypercycles compete like autocatalytic species
  at: ['Section 1.3, after Figure 1.4']
  kind: proof-step
  topic: dynamics
  statement: 'The competition of hypercycles that share no species can be described by an autocatalytic system with one species for each hypercycle.'
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums]}
  reading: 'The species is the total share of a hypercycle, and its rate in (1.7) is the mean fitness that the hypercycle would have alone, in its present proportions. That rate is constant when the proportions are those of its rest point.'

- id: 1.3-disjoint-exclusion
  title: At most one of several disjoint hypercycles survives
  at: ['Section 1.3, after Figure 1.4']
  kind: theorem
  topic: dynamics
  statement: 'Of any number of hypercycles with no common species and the same mean fitness, at most one survives, and the start decides which. Two cannot coexist stably.'
  uses: [1.3-disjoint-reduction, 1.2-autocatalytic-vertex-convergence]
  verdict: holds
  strength: sampled
  reading: 'The start is generic. There are rest points at which several hypercycles coexist, but they are unstable.'
  our-settings: 'Two or three hypercycles, each of 2 to 5 species, from generated starts and from starts next to coexistence.'
  argument: |
    Take the population sizes (1.1), $\dot N_i = N_i(AN)_i$, whose frequencies run along the same orbits. There the cycles do not interact. The total $S$ of one has $\dot S = \varphi S^2$, where $\varphi$ is the mean fitness of its proportions. These follow its own hypercycle, which is permanent, so $\varphi$ keeps above a positive bound and $S$ blows up at a finite time. The cycle that blows up first takes the whole population.

    Multiplying the start of one cycle by $c$ divides its time by $c$. So each cycle can win, and ties have measure zero. In particular, every state of coexistence has starts arbitrarily near it from which one cycle alone survives.
  unproved: 'the limits, which rest on our written argument.'

- id: 1.3-parasite-outcome
  title: A fast parasite destroys a hypercycle
  at: ['Section 1.3, after Figure 1.5', Figure 1.5]
  kind: example
  topic: dynamics
  statement: 'In the hypercycle 1–2–3, let species 2 catalyse species 3 at the rate $k_3$, and at the rate $k_4$ a parasite that catalyses nothing. If $k_3 > k_4$ the parasite dies out and the hypercycle survives. If $k_3 < k_4$ species 3 is lost, and the whole hypercycle with it.'
  verdict: holds
  strength: sampled
  proof: {scope: cited, methods: [index-sums, polynomials, smt]}
  reading: 'The start is interior.'
  cites: ['the theorem on changes of time', 'Jansen''s theorem', 'the fundamental theorem of calculus']
  argument: 'The proportions $v$ of species 1, 2 and 3 are proved to follow their own hypercycle, with another clock. That is permanent, so each $v_i$ keeps above some $\delta > 0$. With $r = u_4/u_3$, the rate of $r + \ln r$ is proved to be $k_4 - k_3$ times a number of at least $v_2$. So if $k_3 > k_4$ then $r \to 0$, and the parasite alone dies out. If $k_3 < k_4$ then $r \to \infty$, so $u_3 \to 0$, and with it $u_1$ and $u_2$, which are at most $u_3/\delta$. The auxiliary vectors $s$ and $d$ in the proof of permanence exist at every boundary rest point.'

- id: 1.3-parasite-singular
  number: E30
  title: A singular matrix rules out coexistence with the parasite
  at: ['Section 1.3, after Figure 1.5']
  kind: proof-step
  topic: equilibria
  statement: 'The matrix of the hypercycle 1–2–3 with a parasite is singular. That rules out an interior rest point, so the four species cannot coexist stably.'
  verdict: needs-condition
  strength: exact
  proof: {scope: full, methods: [polynomials, smt]}
  impact: formula
  why: 'The matrix is singular, but a singular matrix can have interior rest points. What rules them out is $(Au)_3 - (Au)_4 = (k_3 - k_4)u_2$. The conclusion is right for $k_3 \ne k_4$, the cases that the text goes on to treat.'
  witness: 'With all four rates 1, $\det A = 0$, yet $(a, a, a, 1 - 3a)$ is an interior rest point for every $0 < a < 1/3$: each species has the fitness $a$.'
  correction: 'If $k_3 \ne k_4$, then $(Au)_3 - (Au)_4 = (k_3 - k_4)u_2$ is not zero inside the simplex, so there is no interior rest point.'
  command: 'analyze "0 0 1 0; 1 0 0 0; 0 1 0 0; 0 1 0 0"'
