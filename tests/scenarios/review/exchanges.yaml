plant: demo-convenzionale
cases:
  - name: The train number is read back wrongly, and then rightly
    steps:
      - instructor: treno 2417 BOR.P1 distanza=12 scmt
      - "dm:BOR": {begin: superamento-segnale}
      - driver: {read-back: {train: 2471}}
        finding: read-back-failed
      - driver: {read-back: true}
        finding: read-back-failed

  - name: The train number is read back with other spacing
    steps:
      - instructor: treno 2417 BOR.P1 distanza=12 scmt
      - "dm:BOR": {begin: superamento-segnale}
      - driver: {read-back: {train: " 2417 "}}
        see: {superamento-segnale: sr}
        no-finding: [read-back-failed, any]

  - name: The sender reads their own order back from the cab
    steps:
      - instructor: treno 2417 BOR.P1 distanza=12 scmt
      - "dm:BOR": {begin: superamento-segnale}
        person: Primo
      - driver: {read-back: true}
        person: Primo
        finding: same-person

  - name: An operator names themself as the party on the telephone
    steps:
      - instructor: treno 2417 BOR.P1 distanza=12 scmt
      - "dm:BOR": {begin: superamento-segnale}
        person: Primo
      - "dm:BOR": {read-back: true, phone: {name: PRIMO, number: 3/21}}
        person: Primo
        finding: same-person

  - name: An operator writes down another person's read-back
    steps:
      - instructor: treno 2417 BOR.P1 distanza=12 scmt
      - "dm:BOR": {begin: superamento-segnale}
        person: Primo
      - "dm:BOR": {read-back: true, phone: {name: Secondo, number: 3/21}}
        person: Primo
        no-finding: [same-person, any]

  - name: A post is handed to another person
    steps:
      - dco: {begin: consegna}
        person: Primo
      - dco: {read-back: true}
        person: Secondo
      - close: shift
        see: {consegna: conclusa}
        no-finding: [same-person, any]

  - name: An order still awaits its read-back at the end of the shift
    steps:
      - instructor: treno 2417 BOR.P1 distanza=12 scmt
      - "dm:BOR": {begin: superamento-segnale}
      - wait: 3600
        no-finding: any
      - close: shift
        finding: procedure-left-open
        no-finding: authority-unused

  - name: It is voided before the end of the shift
    steps:
      - instructor: treno 2417 BOR.P1 distanza=12 scmt
      - "dm:BOR": {begin: superamento-segnale}
      - "dm:BOR": {revoke: treno soppresso}
      - driver: {read-back: true}
      - close: shift
        no-finding: [procedure-left-open, any]
