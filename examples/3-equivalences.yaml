title: "Sheet 3: Equivalences"
course: Logic for Computing
strategy: shortest
exercises:
  - id: de-morgan
    title: De Morgan
    equivalent: [~(p & q), ~p | ~q]
    expect: equivalent
    points: 2
  - id: converse
    title: A conditional and its converse
    equivalent: [p -> q, q -> p]
    expect: not-equivalent
    points: 2
  - id: nand
    title: One connective is enough
    equivalent: [p -> q, p nand (q nand q)]
    expect: equivalent
    points: 3
  - id: distribution
    title: Distribution
    equivalent: [p & (q | r), (p & q) | (p & r)]
    expect: equivalent
    points: 3
  - id: parity
    title: Parity does not depend on the brackets
    equivalent: [(p xor q) xor r, p xor (q xor r)]
    expect: equivalent
    points: 5
