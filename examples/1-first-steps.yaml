title: "Sheet 1: First steps"
course: Logic for Computing
intro: >
  A signed formula makes a claim: $T p$ says that $p$ is true, and $F p$ that it is false. Each step of a
  tableau replaces one claim by simpler ones, until only claims about letters are left. A branch that
  contradicts itself is *closed*. Any other is *open*, and describes models.
rules: true
exercises:
  - title: A rule that does not branch
    models: [T p & ~q]
    points: 1
  - title: A rule that branches
    models: [F p & q]
    points: 1
  - title: A contradiction
    satisfiable: [p | q, ~p, ~q]
    expect: unsatisfiable
    points: 2
  - title: Branches overlap
    text: Count the models of each open branch. Why is their sum too large?
    models: [p | q, q -> r]
    points: 2
  - title: Now you try
    satisfiable: [p -> q, ~(q | r), p | ~r]
    show: gaps
    points: 2
  - title: For next time
    models: [F (p -> q) | (q & r)]
    show: question
    points: 2
