# The worked example of Michelini and Tasistro (TTL 2015), with the paper's own order of steps.
title: One run, three notations
course: Logic for Computing
exercises:
  - id: paper
    title: The example of Michelini and Tasistro
    models: [T p & ~q, F p & q]
    signed: true
    close: end
    steps: [F p & q, T p & ~q, T p & ~q, T ~q, T ~q]
    expect: satisfiable
    points: 2

  - id: better
    title: The same list, without branching first
    text: Using $T p & ~q$ before $F p & q$ saves two steps.
    models: [T p & ~q, F p & q]
    expect: satisfiable
    points: 2

  - id: equations
    title: The run as a calculation
    models: [T p & ~q, F p & q]
    signed: true
    close: end
    steps: [F p & q, T p & ~q, T p & ~q, T ~q, T ~q]
    forms: [calculation, lists]
    points: 2

  - id: two-connectives
    title: Negation and conjunction suffice
    valid: p -> (p | q)
    connectives: not-and
    expect: valid
    points: 2
