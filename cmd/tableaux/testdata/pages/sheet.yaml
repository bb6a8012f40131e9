title: Week 1
exercises:
  - valid: (p | q) -> q
  - {ask: Explain your answer to exercise 1., points: 2}
