# Answers to problem-set.yaml, all right. Numbers and "by" may be left out, as in 2b.
student: "1"
answers:
  - exercise: 1a
    tree: |
      1. ~((A & B) -> B)
      2. A & B    by 1
      3. ~B       by 1
      4. B        by 2
      = closed 3, 4
    verdict: tautology
  - exercise: 1b
    tree: |
      1. ~((A v B) -> B)
      2. ~B       by 1
      3. A v B    by 1
      + 4. B      by 3
        = closed 2, 4
      + 4. A      by 3
        = open
    verdict: not-tautology
    model: A, ~B
  - exercise: 2b
    tree: |
      A
      ~B
      A <-> B
      + A
        B
        = closed
      + ~A
        = closed
    verdict: inconsistent
  - exercise: 3
    trees:
      - |
        1. (A -> B) & (A v B)
        2. A -> B   by 1
        3. A v B    by 1
        + 4. ~A     by 2
        + 4. B      by 2
          + 5. A    by 3
          + 5. B    by 3
            = open
      - |
        1. ~((A -> B) & (A v B))
        + 2. ~(A -> B)  by 1
          3. A          by 2
          4. ~B         by 2
          = open
        + 2. ~(A v B)   by 1
    verdict: contingent
    model: B
    countermodel: A, ~B
  - exercise: 4
    tree: |
      1. ~K v H
      2. ~H
      3. K
      + 4. ~K   by 1
        = closed 3, 4
      + 4. H    by 1
        = closed 2, 4
    verdict: valid
  - exercise: 6
    answer: |
      The literals of the branch give an interpretation.
      It makes every formula on the branch true, from the bottom up.
