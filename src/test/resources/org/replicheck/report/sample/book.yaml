format: 1
title: A <b>sample</b> book
authors: [First Author]
edition: Sample edition
chapters:
  - number: 1
    title: Samples
    sections:
      - number: '1.1'
        title: The only section
        items:
          - {type: equation, printed: '1.1', note: A definition.}
          - {type: theorem, printed: '1.1.1'}
          - {type: figure, printed: '1.1'}
