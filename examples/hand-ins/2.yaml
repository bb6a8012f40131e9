# A wrong sign, a rule that should split, and a model under which a premise is false.
student: "2"
answers:
  - exercise: 1a
    tree: |
      1. ~((A & B) -> B)
      2. A & B    by 1
      3. B        by 1
      4. A        by 2
      5. B        by 2
      = open
    verdict: not-tautology
    model: A, B
  - exercise: 1b
    tree: |
      1. ~((A v B) -> B)
      2. A v B    by 1
      3. ~B       by 1
      4. A        by 2
      5. B        by 2
      = closed 3, 5
    verdict: tautology
  - exercise: 2a
    tree: |
      1. A v B
      2. ~A
      3. B -> C
      + 4. A      by 1
        = closed 1, 4
      + 4. B      by 1
        = open
    verdict: consistent
    model: ~A, B
