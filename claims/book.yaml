# The edition that was checked, and its numbered items in book order. docs/claims.md describes the format.
format: 1
title: Mathematical Models of Evolution and Replicator Systems Dynamics
authors: [A. S. Bratus, S. Drozhzhin, T. Yakushkina]
edition: English version of September 2026, chapters 1–4
chapters:
  - number: 1
    title: Introduction to replicator systems
    sections:
      - number: '1.1'
        title: Derivation of the dynamical equations
        items:
          - {type: equation, printed: '1.1', note: 'Defines the Kolmogorov equations.'}
          - {type: equation, printed: '1.2'}
          - {type: equation, printed: '1.3'}
          - {type: equation, printed: '1.4'}
          - {type: equation, printed: '1.5'}
      - number: '1.2'
        title: Asymptotic behaviour of a general class of replicator systems
        items:
          - {type: equation, printed: '1.6', note: 'Defines independent replication.'}
          - {type: equation, printed: '1.7', note: 'Defines autocatalytic replication.'}
          - {type: equation, printed: '1.8', note: 'Defines the hypercycle.'}
          - {type: figure, printed: '1.1', note: 'The interaction graph of (1.8).'}
          - {type: equation, printed: '1.9'}
          - {type: figure, printed: '1.2'}
          - {type: equation, printed: '1.10'}
          - {type: proposition, printed: '1.2.1'}
          - {type: equation, printed: '1.11'}
          - {type: equation, printed: '1.12'}
          - {type: equation, printed: '1.13'}
          - {type: equation, printed: '1.14'}
          - {type: equation, printed: '1.15'}
          - {type: equation, printed: '1.16'}
      - number: '1.3'
        title: Darwin's postulates and properties of the hypercycle
        items:
          - {type: definition, printed: '1.3.1'}
          - {type: theorem, printed: '1.3.2'}
          - {type: corollary, printed: '1.3.3'}
          - {type: definition, printed: '1.3.4', note: 'Defines strict dominance.'}
          - {type: proposition, printed: '1.3.5'}
          - {type: figure, printed: '1.3'}
          - {type: equation, printed: '1.17'}
          - {type: equation, printed: '1.18'}
          - {type: figure, printed: '1.4'}
          - {type: figure, printed: '1.5'}
      - number: '1.4'
        title: Hypercycles of higher order and other replicator systems
        items:
          - {type: equation, printed: '1.19'}
          - {type: equation, printed: '1.20'}
          - {type: proposition, printed: '1.4.1'}
          - {type: remark, printed: '1.4.2'}
          - {type: figure, printed: '1.6', note: 'The interaction graph of (1.21).'}
          - {type: equation, printed: '1.21'}
          - {type: proposition, printed: '1.4.3'}
          - {type: equation, printed: '1.22'}
          - {type: equation, printed: '1.23'}
          - {type: equation, printed: '1.24'}
          - {type: figure, printed: '1.7'}
          - {type: equation, printed: '1.25'}
          - {type: figure, printed: '1.8'}
      - number: '1.5'
        title: Eigen and Crow–Kimura models
        items:
          - {type: equation, printed: '1.26'}
          - {type: equation, printed: '1.27'}
          - {type: equation, printed: '1.28'}
          - {type: equation, printed: '1.29'}
          - {type: equation, printed: '1.30'}
          - {type: equation, printed: '1.31'}
          - {type: theorem, printed: '1.5.1'}
      - number: '1.6'
        title: Sequence space and the error threshold
        items:
          - {type: equation, printed: '1.32'}
          - {type: equation, printed: '1.33'}
          - {type: figure, printed: '1.9'}
          - {type: equation, printed: '1.34'}
          - {type: figure, printed: '1.10'}
          - {type: equation, printed: '1.35'}
          - {type: equation, printed: '1.36'}
          - {type: equation, printed: '1.37'}
          - {type: equation, printed: '1.38'}
          - {type: equation, printed: '1.39'}
          - {type: equation, printed: '1.40'}
          - {type: figure, printed: '1.11'}
      - number: '1.7'
        title: Stabilisation of the leading eigenvalue
        items:
          - {type: equation, printed: '1.41'}
          - {type: equation, printed: '1.42'}
          - {type: definition, printed: '1.7.1'}
          - {type: theorem, printed: '1.7.2'}
          - {type: equation, printed: '1.43'}
          - {type: equation, printed: '1.44'}
          - {type: equation, printed: '1.45'}
          - {type: theorem, printed: '1.7.3'}
          - {type: equation, printed: '1.46'}
          - {type: corollary, printed: '1.7.4'}
          - {type: equation, printed: '1.47'}
          - {type: equation, printed: '1.48'}
      - number: '1.8'
        title: ε-stabilisation and the error threshold
        items:
          - {type: definition, printed: '1.8.1'}
          - {type: equation, printed: '1.49'}
          - {type: equation, printed: '1.50'}
          - {type: equation, printed: '1.51'}
          - {type: figure, printed: '1.12'}
          - {type: figure, printed: '1.13'}
  - number: 2
    title: Geometry of the fitness surface
    sections:
      - number: '2.0'
        title: Opening of chapter 2
        numbered: false
        items:
          - {type: equation, printed: '2.1', note: 'Restates the replicator equation (1.5).'}
      - number: '2.1'
        title: Trajectories on the fitness surface
        items:
          - {type: equation, printed: '2.2'}
          - {type: equation, printed: '2.3'}
          - {type: equation, printed: '2.4'}
          - {type: figure, printed: '2.1'}
          - {type: figure, printed: '2.2'}
      - number: '2.2'
        title: Necessary conditions for a local extremum
        items:
          - {type: equation, printed: '2.5'}
          - {type: equation, printed: '2.6'}
      - number: '2.3'
        title: When an extremum is an equilibrium
        items:
          - {type: theorem, printed: '2.3.1'}
          - {type: equation, printed: '2.7'}
          - {type: equation, printed: '2.8'}
          - {type: equation, printed: '2.9'}
          - {type: equation, printed: '2.10'}
          - {type: theorem, printed: '2.3.2'}
          - {type: equation, printed: '2.11'}
      - number: '2.4'
        title: The ESS as a maximum of the fitness surface
        items:
          - {type: definition, printed: '2.4.1', note: 'Defines a Nash equilibrium.'}
          - {type: equation, printed: '2.12', note: 'Part of the definition of a Nash equilibrium.'}
          - {type: definition, printed: '2.4.2', note: 'Defines an evolutionarily stable state.'}
          - {type: equation, printed: '2.13', note: 'Part of the definition of an evolutionarily stable state.'}
          - {type: theorem, printed: '2.4.3'}
          - {type: theorem, printed: '2.4.4'}
          - {type: corollary, printed: '2.4.5'}
          - {type: theorem, printed: '2.4.6'}
          - {type: corollary, printed: '2.4.7'}
          - {type: equation, printed: '2.14'}
      - number: '2.5'
        title: The Lotka–Volterra system
        items:
          - {type: equation, printed: '2.15', note: 'Defines the Lotka–Volterra system.'}
          - {type: equation, printed: '2.16', note: 'Notation for the Lotka–Volterra system.'}
          - {type: equation, printed: '2.17'}
          - {type: theorem, printed: '2.5.1'}
          - {type: equation, printed: '2.18'}
          - {type: equation, printed: '2.19'}
          - {type: corollary, printed: '2.5.2'}
      - number: '2.6'
        title: Conclusion of chapter 2
  - number: 3
    title: Evolution of non-degenerate replicator systems
    sections:
      - number: '3.0'
        title: Introduction to chapter 3
        numbered: false
        items:
          - {type: equation, printed: '3.1', note: 'Restates the replicator equation (1.5).'}
          - {type: equation, printed: '3.2'}
          - {type: equation, printed: '3.3', note: 'Restates the anthill (1.21).'}
          - {type: equation, printed: '3.4'}
      - number: '3.1'
        title: A model of evolutionary adaptation
        items:
          - {type: figure, printed: '3.1', note: 'A schematic with no model behind it.'}
          - {type: equation, printed: '3.5'}
          - {type: equation, printed: '3.6'}
          - {type: equation, printed: '3.7', note: 'Defines the system with an evolving matrix.'}
          - {type: equation, printed: '3.8'}
      - number: '3.2'
        title: Variations of fitness and conditions for a maximum
        items:
          - {type: assumption, printed: '3.2.1', note: 'A hypothesis of smoothness.'}
          - {type: equation, printed: '3.9'}
          - {type: equation, printed: '3.10'}
          - {type: theorem, printed: '3.2.2'}
          - {type: equation, printed: '3.11'}
          - {type: equation, printed: '3.12'}
          - {type: corollary, printed: '3.2.3'}
          - {type: equation, printed: '3.13'}
          - {type: equation, printed: '3.14'}
          - {type: equation, printed: '3.15'}
          - {type: equation, printed: '3.16'}
      - number: '3.3'
        title: The numerical method
        items:
          - {type: equation, printed: '3.17'}
      - number: '3.4'
        title: Hypercycle evolution
        items:
          - {type: equation, printed: '3.18', note: 'Restates the hypercycle (1.10).'}
          - {type: figure, printed: '3.2'}
          - {type: figure, printed: '3.3'}
          - {type: figure, printed: '3.4'}
          - {type: figure, printed: '3.5'}
          - {type: equation, printed: '3.19'}
          - {type: figure, printed: '3.6'}
          - {type: figure, printed: '3.7'}
          - {type: equation, printed: '3.20'}
          - {type: figure, printed: '3.8'}
          - {type: equation, printed: '3.21'}
          - {type: figure, printed: '3.9'}
          - {type: figure, printed: '3.10'}
      - number: '3.5'
        title: Bi-hypercycle evolution
        items:
          - {type: equation, printed: '3.22', note: 'Defines the bi-hypercycle.'}
          - {type: equation, printed: '3.23'}
          - {type: equation, printed: '3.24'}
          - {type: equation, printed: '3.25'}
          - {type: equation, printed: '3.26'}
          - {type: equation, printed: '3.27'}
          - {type: equation, printed: '3.28', note: 'The starting matrix of an experiment.'}
          - {type: figure, printed: '3.11'}
          - {type: figure, printed: '3.12'}
          - {type: figure, printed: '3.13', note: 'Interaction graphs, of which the text asserts nothing.'}
          - {type: equation, printed: '3.29'}
          - {type: equation, printed: '3.30'}
          - {type: figure, printed: '3.14'}
          - {type: equation, printed: '3.31'}
      - number: '3.6'
        title: The anthill
        items:
          - {type: equation, printed: '3.32'}
          - {type: figure, printed: '3.15'}
          - {type: figure, printed: '3.16'}
          - {type: figure, printed: '3.17'}
      - number: '3.7'
        title: Evolution of the RNA network
        items:
          - {type: equation, printed: '3.33'}
          - {type: figure, printed: '3.18'}
          - {type: figure, printed: '3.19'}
      - number: '3.8'
        title: Overview of the examples
        items:
          - {type: figure, printed: '3.20'}
          - {type: equation, printed: '3.34'}
          - {type: equation, printed: '3.35'}
          - {type: equation, printed: '3.36'}
  - number: 4
    title: New species at random times
    sections:
      - number: '4.0'
        title: Introduction to chapter 4
        numbered: false
        items:
          - {type: equation, printed: '4.1', note: 'Restates the replicator equation (1.5).'}
          - {type: equation, printed: '4.2'}
      - number: '4.1'
        title: Sufficient conditions for adopting a new species
        items:
          - {type: assumption, printed: '4.1.1'}
          - {type: equation, printed: '4.3'}
          - {type: assumption, printed: '4.1.2'}
          - {type: equation, printed: '4.4'}
          - {type: assumption, printed: '4.1.3'}
          - {type: equation, printed: '4.5'}
          - {type: assumption, printed: '4.1.4'}
          - {type: equation, printed: '4.6'}
          - {type: equation, printed: '4.7'}
          - {type: equation, printed: '4.8'}
          - {type: equation, printed: '4.9'}
          - {type: proposition, printed: '4.1.5'}
          - {type: equation, printed: '4.10'}
          - {type: equation, printed: '4.11'}
      - number: '4.2'
        title: Numerical results
        items:
          - {type: figure, printed: '4.1'}
          - {type: figure, printed: '4.2'}
          - {type: figure, printed: '4.3'}
          - {type: figure, printed: '4.4'}
          - {type: figure, printed: '4.5'}
          - {type: figure, printed: '4.6'}
      - number: '4.3'
        title: Conclusion of chapter 4
        numbered: false
