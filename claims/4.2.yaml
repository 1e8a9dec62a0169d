- id: 4.2-run-five
  withdrawn: [{number: Q17, why: 'With the step size and the floor of the authors'' public programs, which we infer that the book''s run had, it goes as the text says.'}]
  title: The run of order 5
  at: [Figure 4.1]
  kind: figure
  topic: speciation
  statement: 'The hypercycle of order 5 is adapted, with entries at iterations 682 ($\beta = 0.829$) and 1240 ($\beta = 0.557$). The run reaches iteration 1735 with permanence kept.'
  uses: [4.1-construction-meets-assumptions, 4.1-beta-sampling, 4.0-step-is-linear-programme]
  verdict: holds
  strength: numerical
  reading: 'We check what the text says of this run, on inferred settings. We have not seen Figure 4.1, so the verdict says nothing of the curves as drawn.'
  book-settings: 'The starting matrix, the two iterations and the two values of $\beta$.'
  our-settings: 'The step size $10^{-4}$ and the floor 0.05 are those of the authors'' public programs (SergeyDrozhzhin1992/New-Elements, DrozhzhinSV/Dissertation); that the book''s run had them is inferred. The later program fixes this step size, and the earlier leaves it to the user. The chapter prints neither setting, and no value to compare. The rule for ties is ours: tied entries give way in reading order. As in the programs, an entry takes the place of a step, and the matrix is not rescaled after it. Permanence is tested at every 25th iteration, around each entry and at the end.'
  alternatives:
    - name: other-floors
      reading: 'The authors'' step size, with the floors 0.05, 0.02 and 0.01 and three rules for ties.'
      agrees: true
      gives: 'All nine runs end permanent, with a mean fitness from 0.332 to 0.343.'
    - name: larger-steps
      reading: 'The other step sizes of chapter 3, $5\cdot10^{-4}$ and $10^{-3}$, with the same floors and rules.'
      agrees: false
      gives: 'Of 18 runs, 5 reach iteration 1735 permanent, 7 reach it without permanence, and 1 is undecided. The other 5 stop early, when the equilibrium leaves the simplex. So the chapter should print its step size.'

- id: 4.2-stored-run
  title: Our process reproduces the authors' stored run
  at: ['Section 4.2']
  kind: number
  topic: speciation
  addition: true
  statement: 'The authors'' public repository DrozhzhinSV/Dissertation holds, in its folder New_type, their program for this model and the mean fitness of one run of 1500 iterations from the hypercycle of order 5. With that program''s step size $10^{-4}$ and floor 0.05, our process gives the stored values to within $10^{-6}$ at the nine iterations compared. The stored run has other entries than the one in the book.'
  verdict: holds
  strength: numerical
  our-settings: 'The stored values are from New_type/Output Data/Data for Check/fitness.txt, at commit 3cb41c1. The entries are at iterations 174 and 1123, with $\beta = 0.93355$ and $0.66961$, as stored with the run. Nothing is fitted.'

- id: 4.2-monotone-after-entry
  title: Mean fitness goes on rising after each entry
  at: [Figure 4.1, 'Chapter 4, abstract']
  kind: figure
  topic: adaptation
  statement: 'In the runs of order 5 and of order 3, the mean fitness continues its monotone rise after each of the two entries.'
  uses: [4.2-run-five, 4.2-run-three]
  verdict: holds
  strength: numerical
  book-settings: 'For order 5, entries at iterations 682 ($\beta = 0.829$) and 1240 ($\beta = 0.557$). For order 3, entries at iterations 68 and 529.'
  our-settings: 'The step size $10^{-4}$ and the floor 0.05 are those of the authors'' public programs (SergeyDrozhzhin1992/New-Elements, DrozhzhinSV/Dissertation); that the book''s run had them is inferred. The run of order 3 has $\beta = 0.5$, $0.557$, $0.829$ or $0.999$ at both entries, and 1000 iterations; with 0.999 it stops after 531. No step is refused or shortened, so the rise is not built in.'
  alternatives:
    - name: other-floors
      reading: 'Order 5. The authors'' step size, with the floors 0.05, 0.02 and 0.01 and three rules for ties.'
      agrees: true
      gives: 'Every increment is positive in all nine runs.'
    - name: larger-steps
      reading: 'Order 5. The other step sizes of chapter 3, $5\cdot10^{-4}$ and $10^{-3}$, with the same floors and rules.'
      agrees: true
      gives: 'Every increment is positive in all 18 runs. Five of them stop early, when the equilibrium leaves the simplex.'

- id: 4.2-active-dynamics
  title: The dynamics at iterations 681, 1239 and 1735
  at: [Figure 4.2, Figure 4.3, Figure 4.4]
  kind: figure
  topic: dynamics
  statement: 'With the matrix of iteration 681, 1239 or 1735 of the run of order 5, the shares oscillate, those of the added species included.'
  uses: [4.2-run-five]
  verdict: holds
  strength: numerical
  reading: 'We check what the caption of Figure 4.3 and the summary of section 4.2 say of these figures. We have not seen them, so the verdict says nothing of the curves as drawn. The captions'' $n = 5$ is the starting order: the three systems have 5, 6 and 7 species.'
  book-settings: 'The three iterations.'
  our-settings: 'The step size $10^{-4}$ and the floor 0.05 are those of the authors'' public programs (SergeyDrozhzhin1992/New-Elements, DrozhzhinSV/Dissertation); that the book''s run had them is inferred. The start is the programs'' too: $(0.2, 0.2, 0.35, 0.15, 0.1)$, scaled to give each newcomer 0.1. A width is the range of a share for $2000 \le t \le 4000$. A share oscillates if it still both rises and falls by more than 0.001 after $t = 3000$. The original species have the widths 0.78, 0.74 and 0.48 at the three iterations, and the newcomers from 0.002 to 0.04.'
  alternatives:
    - name: other-floors
      reading: 'The authors'' step size, with the floors 0.05, 0.02 and 0.01.'
      agrees: false
      gives: 'The original species oscillate widely in each run. The first newcomer''s band narrows with the floor, and with 0.01 its width at iteration 1735 is only 0.0009.'
    - name: larger-steps
      reading: 'The other step sizes of chapter 3, $5\cdot10^{-4}$ and $10^{-3}$, with the floor 0.05.'
      agrees: false
      gives: 'In the first run the oscillations have died out by iteration 1735. The second has a species that does not oscillate at iteration 1239, and stops before 1735.'

- id: 4.2-newcomer-low-at-1239
  title: The first newcomer lies at the bottom at iteration 1239
  at: [Figure 4.3]
  kind: figure
  topic: dynamics
  statement: 'At iteration 1239, the species that entered at iteration 682 is a wavy curve at the bottom of the plot.'
  uses: [4.2-run-five]
  verdict: holds
  strength: numerical
  reading: 'Its share oscillates, and stays below the time average of every other species. The others dip below it on their cycle.'
  our-settings: 'The step size $10^{-4}$ and the floor 0.05 are those of the authors'' public programs (SergeyDrozhzhin1992/New-Elements, DrozhzhinSV/Dissertation); that the book''s run had them is inferred. The newcomer enters with the largest share, 0.31, and adaptation takes it down to the floor, which sets its height.'
  alternatives:
    - name: other-floors
      reading: 'The authors'' step size, with the floors 0.05, 0.02 and 0.01 and three rules for ties.'
      agrees: true
      gives: 'The newcomer is the rarest species in all nine runs.'
    - name: larger-steps
      reading: 'The other step sizes of chapter 3, $5\cdot10^{-4}$ and $10^{-3}$.'
      agrees: false
      gives: 'The newcomer is rare, but so are several old species, and in some runs one of them is rarer.'

- id: 4.2-run-three
  number: Q18
  title: The interaction graphs of the run of order 3
  at: [Figure 4.5, Figure 4.6]
  kind: figure
  topic: speciation
  statement: 'The hypercycle of order 3 is adapted, with entries at iterations 68 and 529 that keep permanence. The figures show its interaction graphs just before and just after each.'
  uses: [4.1-construction-meets-assumptions, 4.0-step-is-linear-programme]
  verdict: underspecified
  strength: numerical
  why: 'Neither value of $\beta$ is given, nor how large an entry must be to be drawn as an edge. The authors'' programs supply the step size and the floor, but store no run of order 3 and draw no graphs. So we find the permanence that the text describes, and cannot redraw the graphs.'
  book-settings: 'The starting matrix and the two iterations.'
  our-settings: 'The step size $10^{-4}$ and the floor 0.05 are those of the authors'' public programs (SergeyDrozhzhin1992/New-Elements, DrozhzhinSV/Dissertation); that the book''s run had them is inferred. The programs draw $\beta$ from $(0.5, 0.999)$. We take the ends of that range, and the book''s 0.557 and 0.829, with one value at both entries.'
  alternatives:
    - name: any-beta
      reading: 'Each of the four values of $\beta$.'
      agrees: true
      gives: 'All four systems are permanent. If every positive entry is an edge, all four graphs are complete.'

- id: 4.2-jump-in-fitness
  number: E118
  withdrawn: [{number: Q19, why: 'Now an erratum, since the authors'' stored run has no jump either.'}]
  title: An entry may make mean fitness jump
  at: ['Section 4.2, summary']
  kind: remark
  topic: speciation
  statement: 'In the experiments, an entry can make the mean fitness at equilibrium jump abruptly, after which it rises monotonically again.'
  uses: [4.2-run-five, 4.2-run-three, 4.2-stored-run]
  verdict: refuted
  strength: numerical
  impact: wording
  why: 'By Assumption 4.1.1 an entry gives the mean fitness that an ordinary step would have given, so it causes no jump. The slope does change abruptly, which is probably what is meant. We have not seen Figure 4.1.'
  witness: 'In the run stored with the authors'' program, which has other entries than the book''s, the mean fitness at iterations 1121 to 1124 is 0.281988, 0.282055, 0.282121 and 0.282208. The entry, at 1123, adds $6.6\cdot10^{-5}$, like the step before it; the next step adds $8.7\cdot10^{-5}$. None of our runs with the book''s entries has a jump either.'
  correction: 'An entry leaves the mean fitness as it would have been, and may change its rate of increase abruptly.'
  our-settings: 'The step size $10^{-4}$ and the floor 0.05 are those of the authors'' public programs (SergeyDrozhzhin1992/New-Elements, DrozhzhinSV/Dissertation); that the book''s run had them is inferred. We examine that run, 26 variants of it and 4 runs of order 3. We would call it a jump if an entry changed the mean fitness by twice as much as each of the steps beside it.'

- id: 4.2-newcomer-band-narrower
  title: The newcomers oscillate in narrow bands
  at: ['Section 4.2, summary', Figure 4.4]
  kind: remark
  topic: dynamics
  statement: 'In the run of order 5, the added species settle into oscillations that are clearly narrower than those of the species in the original system.'
  uses: [4.2-active-dynamics]
  verdict: holds
  strength: numerical
  our-settings: 'The step size $10^{-4}$ and the floor 0.05 are those of the authors'' public programs (SergeyDrozhzhin1992/New-Elements, DrozhzhinSV/Dissertation); that the book''s run had them is inferred. The start is the programs'' too: $(0.2, 0.2, 0.35, 0.15, 0.1)$, scaled to give each newcomer 0.1. A width is the range of a share for $2000 \le t \le 4000$, at iterations 682, 1239 and 1735. We take "clearly" to mean less than half as wide.'
  alternatives:
    - name: other-floors
      reading: 'The floors 0.05, 0.02 and 0.01 at the same step size.'
      agrees: true
      gives: 'No newcomer has a width above 0.05, against 0.78 in the original hypercycle.'
    - name: larger-steps
      reading: 'The step sizes $5\cdot10^{-4}$ and $10^{-3}$, with the floor 0.05.'
      agrees: false
      gives: 'With $10^{-3}$ the first newcomer enters with a band of width 0.88, wider than the original one.'

- id: 4.2-narrowing-grows
  number: Q20
  title: The bands narrow from entry to entry
  at: ['Section 4.2, summary']
  kind: remark
  topic: dynamics
  statement: 'The confinement of the added species to narrow bands grows stronger with each entry.'
  uses: [4.2-newcomer-band-narrower]
  verdict: underspecified
  strength: numerical
  why: 'The text does not say which widths are compared, nor over what time, and the comparisons disagree. The authors'' programs settle the matrices and the start, but leave the range of time to the user.'
  our-settings: 'The run of order 5. The step size $10^{-4}$ and the floor 0.05 are those of the authors'' public programs (SergeyDrozhzhin1992/New-Elements, DrozhzhinSV/Dissertation); that the book''s run had them is inferred. The start is the programs'' too: $(0.2, 0.2, 0.35, 0.15, 0.1)$, scaled to give each newcomer 0.1. A width is the range of a share for $2000 \le t \le 4000$.'
  alternatives:
    - name: same-species
      reading: 'The first newcomer, just before and just after the second entry.'
      agrees: true
      gives: 'Its width falls from 0.0079 to 0.0021.'
    - name: at-entry
      reading: 'Each newcomer at its own entry.'
      agrees: true
      gives: 'Narrower by one per cent only: 0.0350 for the first and 0.0346 for the second.'
    - name: at-entry-sooner
      reading: 'Each newcomer at its own entry, for $500 \le t \le 1000$.'
      agrees: false
      gives: 'The second is wider: 0.049 against 0.035.'
    - name: in-the-figures
      reading: 'The latest newcomer in Figure 4.3 and in Figure 4.4.'
      agrees: false
      gives: 'The second is wider: 0.035 against 0.0079.'

- id: 4.2-graph-stays-connected
  title: The interaction graph stays connected
  at: ['Section 4.2, summary']
  kind: remark
  topic: speciation
  statement: 'After each entry the interaction graph is still connected.'
  uses: [4.1-construction-meets-assumptions]
  verdict: holds
  strength: numerical
  reading: 'Strongly connected, with an edge for each positive entry.'
  argument: 'If the mean fitness is positive and does not fall, (4.8) and (4.9) join the newcomer both ways to every species at any $\alpha$. So connectedness says nothing about permanence.'
  our-settings: 'The step size $10^{-4}$ and the floor 0.05 are those of the authors'' public programs (SergeyDrozhzhin1992/New-Elements, DrozhzhinSV/Dissertation); that the book''s run had them is inferred. We examine that run, 26 variants of it and 4 runs of order 3.'
