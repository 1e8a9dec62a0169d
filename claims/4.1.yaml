- id: 4.1-integration-can-fail
  title: A newcomer need not be taken in
  at: ['Section 4.1, second paragraph']
  kind: remark
  topic: speciation
  statement: 'A new species may destroy a permanent system as a parasite, or be eliminated by it.'
  verdict: holds
  strength: numerical
  our-settings: 'The hypercycle of order 5, and a newcomer that species 5 catalyses at the rate 1.7 or 0.7.'

- id: 4.1-construction-meets-assumptions
  title: The extended matrix meets the four assumptions
  at: ['(4.8)', '(4.9)', Assumption 4.1.1, '(4.3)', Assumption 4.1.2, '(4.4)', Assumption 4.1.3, '(4.5)', Assumption 4.1.4, '(4.6)']
  kind: formula
  topic: speciation
  statement: |
    Let a permanent system of $n$ species have the matrix $A$, the equilibrium $u$ and the mean fitness $f$. Let $g$ be the mean fitness that the next step would reach without an entry, and $0 < \alpha < 1$; the book writes $\bar f_{k-1}$ for $f$ and $\bar f_k$ for $g$. Border $A$ with the column (4.8) and the row (4.9):

    $$a_{i,n+1} = \frac{g - \alpha f}{1-\alpha}, \quad a_{n+1,j} = \frac{g}{(n+1)\alpha u_j}, \quad a_{n+1,n+1} = \frac{g}{(n+1)(1-\alpha)}.$$

    The new system has the equilibrium $(\alpha u, 1-\alpha)$ with mean fitness $g$, and there all old species contribute equally to the newcomer's fitness.
  uses: [4.1-proportional-shift, 4.1-new-column]
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums, smt]}

- id: 4.1-proportional-shift
  title: Fixed ratios leave one parameter in the equilibrium
  at: ['(4.7)']
  kind: formula
  topic: speciation
  statement: 'If the new interior equilibrium keeps all ratios between the old species, it is $(\alpha u, 1-\alpha)$ for some $0 < \alpha < 1$, where $u$ is the old equilibrium.'
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums, smt]}
  reading: 'The book leaves it understood that the new equilibrium is interior. The ratios alone also allow $\alpha = 1$, with the newcomer absent.'

- id: 4.1-new-column
  title: The new column
  at: ['(4.8)']
  kind: formula
  topic: speciation
  statement: 'Let the old block of the matrix be kept, and let the equilibrium $u$ with mean fitness $f$ become $(\alpha u, 1-\alpha)$ with mean fitness $g$. Then $a_{i,n+1} = (g - \alpha f)/(1-\alpha)$ for every old species $i$.'
  uses: [4.1-proportional-shift]
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums, smt]}

- id: 4.1-new-row
  number: E66
  title: The new row follows from equal contributions
  at: ['(4.9)', 'Section 4.1, Assumption 4.1.4']
  kind: formula
  topic: speciation
  statement: 'Let the new equilibrium be $u^k = (\alpha u, 1-\alpha)$, with mean fitness $g$. If the products $a_{n+1,j}u_j^k$ agree for $j = 1, \dots, n$, then $a_{n+1,j} = g/((n+1)\alpha u_j)$ and $a_{n+1,n+1} = g/((n+1)(1-\alpha))$.'
  uses: [4.1-proportional-shift]
  verdict: needs-condition
  strength: exact
  proof: {scope: full, methods: [index-sums, smt]}
  impact: formula
  why: 'Assumption 4.1.4 speaks of the old species only, in its words and in its range of indices. That leaves their common contribution $q$ free, with $a_{n+1,n+1} = (g - nq)/(1-\alpha)$. The printed row is the case $q = g/(n+1)$, in which the newcomer contributes the same to itself.'
  witness: 'Take $A = \begin{pmatrix}0&1\\1&0\end{pmatrix}$ and $\alpha = g = 1/2$, so that the new column is $(1/2, 1/2)$. The row $(1/4, 1/4, 3/4)$ meets all four assumptions, with the equilibrium $(1/4, 1/4, 1/2)$. The printed row is $(2/3, 2/3, 1/3)$.'
  correction: 'Let $i$ and $j$ in (4.6) run from 1 to $n+1$.'
  argument: 'At the new equilibrium the $n+1$ products $a_{n+1,j}u_j^k$ sum to $g$. If all of them agree, each is $g/(n+1)$, which gives the printed row.'
  command: 'analyze "0 1 1/2; 1 0 1/2; 1/4 1/4 3/4"'

- id: 4.1-one-parameter
  title: One parameter determines the extended system
  at: ['Section 4.1, after (4.9)', 'Chapter 4, abstract', 'Chapter 4, conclusion']
  kind: theorem
  topic: speciation
  statement: 'Under Assumptions 4.1.1 to 4.1.4, the single number $0 < \alpha < 1$ determines the extended matrix.'
  uses: [4.1-new-column, 4.1-new-row]
  verdict: needs-condition
  strength: exact
  proof: {scope: full, methods: [index-sums, smt]}
  impact: formula
  part-of: 4.1-new-row
  why: 'As printed, the common contribution of the old species to the newcomer is a second free number, and it can decide permanence.'
  witness: 'For $A = \begin{pmatrix}0&1\\1&0\end{pmatrix}$ and $\alpha = g = 1/2$, the rows $(2/3, 2/3, 1/3)$ and $(1/4, 1/4, 3/4)$ both meet the assumptions. The first system is permanent. In the second, the newcomer alone earns $3/4$ and an old species $1/2$ against it, so its vertex attracts.'
  correction: 'Let $i$ and $j$ in (4.6) run from 1 to $n+1$.'
  command: 'analyze "0 1 1/2; 1 0 1/2; 1/4 1/4 3/4"'

- id: 4.1-large-alpha-not-permanent
  number: E67
  title: A large α destroys permanence
  at: [Proposition 4.1.5]
  kind: theorem
  topic: permanence
  statement: 'Let a permanent system with the equilibrium $u$ be extended by (4.8) and (4.9), with the new mean fitness one step of adaptation above the old. If $1/(1+u_{\min}) < \alpha < 1$, the extended system is not permanent.'
  uses: [4.1-construction-meets-assumptions]
  verdict: needs-condition
  strength: exact
  impact: result
  why: 'For a positive mean fitness $f$, permanence ends at $\alpha = ng/((n+1)f)$, where $g$ is the mean fitness after the entry. Assumption 4.1.1 puts $g$ one step above $f$, so for a nearly uniform $u$ this threshold lies just above the printed bound. The gap is of the order of the step size, and closes as $g \to f$. For a negative mean fitness, which the book does not exclude, it is the large values of $\alpha$ that keep permanence.'
  witness: |
    The hypercycle of order 2 has $f = 1/2$, and one step of size 0.001 gives $g = 0.5005$. With $\alpha = 0.667 > 2/3$ the extended matrix is

    $$\begin{pmatrix}0&1&167/333\\1&0&167/333\\1001/2001&1001/2001&1001/1998\end{pmatrix}.$$

    It is permanent: the newcomer invades the old pair, as $1001/2001 > 1/2$, and each old species invades the newcomer, as $167/333 > 1001/1998$.

    For $A = -I$ of order 2, with $f = -1/2$ and $g = -0.499$, even $\alpha = 9/10$ gives a permanent system.
  correction: 'Add that $f > 0$ and $g \le \dfrac{n+1}{n(1+u_{\min})}f$, which holds for $g = f$.'
  unproved: 'the exact condition for permanence, claim 4.1-exact-condition, which rests on a written argument.'
  argument: 'With $f > 0$, the bounds on $\alpha$ and $g$ give $(n+1)\alpha f > (n+1)f/(1+u_{\min}) \ge ng$. So the exact condition for permanence after an entry fails. Since $u_{\min} \le 1/n$, the bound on $g$ is at least $f$.'
  command: 'analyze "0 1 167/333; 1 0 167/333; 1001/2001 1001/2001 1001/1998"'

- id: 4.1-newcomer-most-frequent
  title: Under the bound, the newcomer is the most frequent species
  at: [Proposition 4.1.5, '(4.10)']
  kind: theorem
  topic: speciation
  statement: 'If $0 < \alpha < 1/(1+u_{\max})$, then at the new equilibrium $(\alpha u, 1-\alpha)$ the newcomer has a larger share than every old species.'
  uses: [4.1-construction-meets-assumptions]
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums, smt]}

- id: 4.1-small-alpha-permanent
  number: E105
  title: Under the bound, the system is permanent at the entry
  at: [Proposition 4.1.5, '(4.10)', 'Chapter 4, introduction', 'Chapter 4, conclusion']
  kind: theorem
  topic: permanence
  statement: 'Let a permanent system with the equilibrium $u$ be extended by (4.8) and (4.9), with the new mean fitness one step of adaptation above the old. If $0 < \alpha < 1/(1+u_{\max})$, the extended system is permanent. The book supports this by two runs, and leaves a proof open.'
  uses: [4.1-construction-meets-assumptions]
  verdict: needs-condition
  strength: exact
  impact: result
  why: 'The authors'' bound is right whenever the mean fitness is positive and does not fall, as in all their examples. That hypothesis is left unsaid, though the book allows negative entries, as in (3.33). For a negative mean fitness it is the small values of $\alpha$ that lose permanence.'
  witness: |
    The matrix $A = -I$ of order 2 has the orbits of the hypercycle of order 2, but $f = -1/2$; one step of size 0.001 gives $g = -0.499$. For $\alpha = 1/2 < 2/3$, (4.8) gives $-0.498$ and the corner entry is $-0.499/1.5 \approx -0.333$. The newcomer earns more against itself than the old species do against it, so its vertex attracts.
  correction: 'Add that the mean fitness is positive: $\bar f_k \ge \bar f_{k-1} > 0$.'
  unproved: 'the exact condition for permanence, claim 4.1-exact-condition, which rests on a written argument.'
  argument: 'The largest of $n$ shares is at least $1/n$, so $\alpha < 1/(1+u_{\max}) \le n/(n+1)$. With $g \ge f > 0$ this gives $(n+1)\alpha f < nf \le ng$. That is the exact condition for permanence after an entry, which claim 4.1-exact-condition derives.'
  command: 'analyze "-1 0 -0.498; 0 -1 -0.498; -499/750 -499/750 -499/1500"'

- id: 4.1-exact-condition
  title: The exact condition for permanence after an entry
  at: ['Section 4.1, after (4.10)']
  kind: theorem
  topic: permanence
  addition: true
  headline: 'After a species enters by (4.8) and (4.9), the system is permanent exactly when the old one is and $(n+1)\,\alpha f < n\,g$, where $f$ and $g$ are the old and the new mean fitness. This rests on a written argument, whose algebra the checks prove.'
  statement: |
    Let $A$ have the interior equilibrium $u$ with mean fitness $f$. Extend it by (4.8) and (4.9), with any $0 < \alpha < 1$ and any new mean fitness $g$. The extended system is permanent if and only if the old one is, and

    $$(n+1)\,\alpha f < n\,g.$$

    For $g = f > 0$ the condition is $\alpha < n/(n+1)$, whatever $A$ and $u$ are.
  uses: [4.1-construction-meets-assumptions]
  verdict: holds
  strength: sampled
  reading: 'Permanence is as chapter 4 defines it: every interior orbit ends up in one compact subset of the interior.'
  unproved: 'the existence of $q$ in step 2, and the passage from the proved rates to the fate of the orbits in steps 3 and 4. These are written arguments.'
  argument: |
    Write $c$ for the common entry of the new column, $(r, d)$ for the new row, and $D = ng - (n+1)\alpha f$. Put $\gamma = (r, u) - f$, the rate at which the newcomer invades the old equilibrium, and $\kappa = c - d$, the rate at which an old species invades the newcomer. By (4.8) and (4.9) both have the sign of $D$:

    $$\gamma = \frac{D}{(n+1)\alpha}, \qquad \kappa = \frac{D}{(n+1)(1-\alpha)}.$$

    Step 1: the old species keep their dynamics. Write an interior state as $(sx, 1-s)$ with $x$ in the old simplex, and put $y = (1-s)/s$. The new column is constant, so it cancels from the ratios of the old species. On the clock $d\theta = s\,dt$,

    $$x_i' = x_i\bigl((Ax)_i - (Ax, x)\bigr), \qquad y' = y\bigl((r, x) - (Ax, x) - \kappa y\bigr).$$

    Step 2: the newcomer obeys a logistic equation. Let the old system be permanent. Then no $\xi \ne 0$ with sum 0 makes $A\xi$ a multiple of $\mathbf 1$, since the equilibria $u + \lambda\xi$ would come arbitrarily near the boundary. So the $n+1$ linear equations $A^{T}q + \mu\mathbf 1 = r$, $\sum q_i = 1$ have a solution, and the scalar product with $u$ shows that $\mu = \gamma$. For $P(x) = \prod x_i^{q_i}$ we have $(\ln P)' = (q, Ax) - (Ax, x) = (r, x) - \gamma - (Ax, x)$. Hence $w = y/P$ obeys $w' = w(\gamma - \kappa y)$, and $z = 1/w$ obeys the linear equation

    $$z' = \kappa P(x) - \gamma z.$$

    Step 3: the condition is sufficient. Let $D > 0$ as well. Then $z$ stays positive, so the solution exists for all $\theta \ge 0$, and $t \ge \theta$ runs through all times. Every $x(\theta)$ ends up in one compact subset $K$ of the old interior, on which $0 < P_0 \le P \le P_1$. Then $z' \ge \kappa P_0/2$ while $z \le \kappa P_0/(2\gamma)$, and $z' \le -\kappa P_1$ while $z \ge 2\kappa P_1/\gamma$. So $z$ ends up between these two values, and $y = P/z$ between $\gamma P_0/(2\kappa P_1)$ and $2\gamma P_1/(\kappa P_0)$. These bounds do not depend on the start. With $x \in K$, they describe a compact subset of the new interior.

    Step 4: the converse. Let the extended system be permanent, with every share above $\delta > 0$ in the end. The segment $x = u$ is invariant, and on it $y' = y(\gamma - \kappa y)$. All its positive solutions end up in one compact range of positive values only if $\gamma > 0$ and $\kappa > 0$, so $D > 0$. Moreover $s > \delta$ in the end, so $\theta \to \infty$, and $x(\theta)$ runs through a whole forward orbit of the old system. Every interior start $x$ occurs, and $x_i \ge sx_i > \delta$ in the end. So the old system is permanent.

    What this leans on. The argument uses the existence and uniqueness of solutions, the solution of a linear scalar equation, and no theorem on permanence. It is model-written, and no machine has checked it as a whole. The checks prove, for every $n$, the formulas for $\gamma$ and $\kappa$, the equations of step 1, the line of equilibria, $\mu = \gamma$, the equations for $w$ and $z$, and the inequalities of step 3. They also compare the conclusion with the solver's test of permanence. That test does cite a theorem: Jansen's sufficient condition, which is the "if" half of Theorem 1.3.2. It answers no through an attracting boundary rest point or a continuum of equilibria.

- id: 4.1-adaptation-keeps-permanence
  title: After an entry, adaptation keeps permanence
  at: [Proposition 4.1.5, 'Chapter 4, abstract']
  kind: theorem
  topic: permanence
  statement: 'After an entry into a permanent system with $\alpha < 1/(1+u_{\max})$, the maximisation of mean fitness goes on, and the extended system does not lose permanence.'
  uses: [4.1-small-alpha-permanent, 3.8-positivity-is-permanence]
  verdict: refuted
  strength: numerical
  impact: result
  part-of: 3.8-positivity-is-permanence
  reading: 'The process is said to continue without loss of permanence, which we take to cover the later steps.'
  why: 'The bound governs the entry alone. Later steps only try to keep the equilibrium positive, as in chapter 3. A step of fixed size can fail even in that, and a positive equilibrium is weaker than permanence.'
  witness: |
    Take the hypercycle of order 3 with the book's entries, at iterations 68 and 529, and choose $\beta = 0.999$ at both. The system is permanent at the second entry. Then the newcomer's share goes 0.460, 0.295, 0.131, and at iteration 532 it passes the floor and zero in one step, which ends the run. With $\beta = 0.995$ the run goes on. The book does not print its own values of $\beta$.

    A smaller step is no cure in general. The first matrix below is permanent. Let a species enter at step 1 with $\beta = 0.829$, and adapt with the step size 0.001. Mean fitness rises at every step, and at step 40 the matrix is, to three decimals, the second:

    $$\begin{pmatrix}0.4&0&0.82\\0.82&0.4&0\\0&0.82&0.4\end{pmatrix}, \qquad \begin{pmatrix}0.439&0.039&0.813&0.433\\0.813&0.439&0.039&0.433\\0.039&0.813&0.439&0.433\\0.452&0.452&0.452&0.230\end{pmatrix}.$$

    Its equilibrium $(0.301, 0.301, 0.301, 0.097)$ is positive. But the newcomer helps the old species equally, so their ratios follow the upper left block. There each vertex is left at the rate $0.813 - 0.439 = 0.374$ and approached at the greater rate $0.439 - 0.039 = 0.4$, so the boundary cycle attracts. Permanence is lost at step 17.
  correction: 'If the mean fitness is positive and does not fall at the entry, the extended system is permanent at that moment. To keep it so, each later step needs a test of permanence.'
  unproved: 'the exact condition for permanence, claim 4.1-exact-condition, which rests on a written argument.'
  argument: 'At the entry, $\alpha < 1/(1+u_{\max}) \le n/(n+1)$ and $g \ge f > 0$ give the exact condition $(n+1)\alpha f < ng$. The witnesses show that it says nothing of later steps.'
  our-settings: 'In the first witness, the step size $10^{-4}$ and the floor 0.05 are those of the authors'' public programs (SergeyDrozhzhin1992/New-Elements, DrozhzhinSV/Dissertation), and 0.999 is the upper end of the range from which they draw $\beta$. That the book''s run had this step size and floor is inferred. The second system is ours, with tied entries that give way equally and no floor: no share comes near zero. The steps are taken in floating point, and permanence is decided exactly for the resulting matrix.'
  alternatives:
    - name: other-settings
      reading: 'The second witness, at each of the three step sizes of chapter 3 and with each of three rules for ties.'
      agrees: false
      gives: 'All nine runs have lost permanence at evolutionary time 0.04.'
  command: 'adapt "0.4 0 0.82; 0.82 0.4 0; 0 0.82 0.4" --entry 1:0.829 --steps 40 --ties shared'

- id: 4.1-poisson-entry-times
  title: Entries follow a Poisson process
  at: ['Section 4.1, before (4.11)']
  kind: remark
  topic: speciation
  statement: 'The iterations at which species enter are drawn from a Poisson process.'
  verdict: holds
  strength: reading
  reading: 'In discrete time, as the book''s whole iterations require: an entry has the same chance at each iteration, independently of the others.'
  why: 'No rate is given, and four waiting times cannot test a law. But the authors'' public programs (SergeyDrozhzhin1992/New-Elements, DrozhzhinSV/Dissertation) make one such trial at each iteration, until a set number of species has entered. That the book''s runs were drawn so is inferred from them. Nothing else depends on it: the book lists the iterations, and we replay those.'

- id: 4.1-beta-sampling
  title: Drawing α under the bound
  at: ['(4.11)']
  kind: formula
  topic: speciation
  statement: 'For every $\beta$ in $(0, 1)$, the value $\alpha = \beta/(1+u_{\max})$ meets the bound (4.10).'
  verdict: holds
  strength: sampled
  proof: {scope: full, methods: [index-sums, smt]}
