format: 1
id: demo-convenzionale
name: Linea della Val Serena
note: An invented double-track line. Its equipment changes from one stretch to the next, west to east.
railway: convenzionale
order_form: Mod. 0229
speed: [140, 150, 160]  # ranks A, B, C
protection: [scmt]

layouts:
  ovest:
    line_points:
      ED: {at: [0, 0]}
      EP: {at: [0, 80]}
  est:
    line_points:
      OD: {at: [0, 0]}
      OP: {at: [0, 80]}
  # Two through tracks and a loop, with a crossover at each end.
  tre-binari:
    scale: 1.4
    points:
      dv1a: {at: [160, 0], partner: dv1b}
      dv1b: {at: [100, 80], partner: dv1a}
      dv3: {at: [250, 0], reverse_speed: 30}
      dv4: {at: [730, 0], reverse_speed: 30}
      dv2a: {at: [820, 0], partner: dv2b}
      dv2b: {at: [880, 80], partner: dv2a}
    circuits:
      cdb10: {tracks: [[[0, 0], [90, 0]]]}
      cdb11: {tracks: [[[90, 0], dv1a.normal], [dv1a.tip, [205, 0]], [[130, 40], dv1a.reverse]]}
      cdb12: {tracks: [[[205, 0], dv3.tip], [dv3.normal, [340, 0]], [dv3.reverse, [310, -80], [340, -80]]]}
      cdbI: {kind: stazionamento, speed: 30, tracks: [[[340, -80], [640, -80]]]}
      cdbII: {kind: stazionamento, tracks: [[[340, 0], [640, 0]]]}
      cdb13: {tracks: [[[640, 0], dv4.normal], [[640, -80], [670, -80], dv4.reverse], [dv4.tip, [775, 0]]]}
      cdb14: {tracks: [[[775, 0], dv2a.tip], [dv2a.normal, [1010, 0]], [dv2a.reverse, [850, 40]]]}
      cdb21: {tracks: [[[0, 80], dv1b.tip], [dv1b.normal, [340, 80]], [dv1b.reverse, [130, 40]]]}
      cdbIII: {kind: stazionamento, tracks: [[[340, 80], [640, 80]]]}
      cdb24: {tracks: [[[640, 80], dv2b.normal], [dv2b.tip, [925, 80]], [[850, 40], dv2b.reverse]]}
      cdb20: {tracks: [[[925, 80], [1010, 80]]]}
    signals:
      P1: {kind: protezione, at: [0, 0], facing: east}
      P2: {kind: protezione, at: [1010, 80], facing: west}
      P3: {kind: protezione, at: [0, 80], facing: east}
      P4: {kind: protezione, at: [1010, 0], facing: west}
      S1: {kind: partenza, at: [640, -80], facing: east}
      S2: {kind: partenza, at: [640, 0], facing: east}
      S3: {kind: partenza, at: [340, 80], facing: west}
      S4: {kind: partenza, at: [640, 80], facing: east}
      S5: {kind: partenza, at: [340, -80], facing: west}
      S6: {kind: partenza, at: [340, 0], facing: west}
    line_points:
      OD: {at: [0, 0]}
      OP: {at: [0, 80]}
      ED: {at: [1010, 0]}
      EP: {at: [1010, 80]}
    zones:
      zI: {circuits: [cdbI]}

stations:
  OVE: {name: Piano Ovest, km: 0, layout: ovest}
  ALB: {name: Albarina, km: 4, layout: tre-binari, block: bacf}
  BOR: {name: Borgo Sereno, km: 9, layout: tre-binari, block: bacf, control: porta}
  CAS:
    name: Castelvento
    km: 14
    layout: tre-binari
    block: bacc
    control: telecomando
    balises:
      S1: {pi_offset: -40}  # a limite fermata board
      S2: {pi_offset: 50}  # a postponed PI
      S3: {second_pi: 60}
  DOS: {name: Dosso Chiaro, km: 19, layout: tre-binari, protection: [scmt, ssc], block: bacc, control: telecomando}
  ERB:
    name: Erbalunga di Valle
    km: 24
    layout: tre-binari
    protection: [scmt, ssc]
    block: bacf
    control: porta
    balises:
      S1: {release_speed: 10}
      S2: {release_speed: 10}
  FON:
    name: Fontequieta
    km: 29
    layout: tre-binari
    speed: 110
    block: bca
    slowdowns:
      RAL2: {km: [28.9, 29.4], speed: 90}
  GAL: {name: Gallinaro Alto, km: 34, layout: tre-binari, speed: 100, protection: [ssc]}
  EST: {name: Passo Est, km: 38, layout: est}

lines:
  - block: bacf
    sections: 3
    stretches:
      OAD: {west: OVE.ED, east: ALB.OD}
      OAP: {west: OVE.EP, east: ALB.OP, runs: west}
  - block: bacf
    sections: 3
    stretches:
      ABD: {west: ALB.ED, east: BOR.OD}
      ABP: {west: ALB.EP, east: BOR.OP, runs: west}
  - block: bacc
    sections: 3
    speed: [160, 170, 180]
    gradient: 4
    stretches:
      BCD: {west: BOR.ED, east: CAS.OD}
      BCP: {west: BOR.EP, east: CAS.OP, runs: west}
    crossings:
      PL1: {km: 11.5}
    slowdowns:
      RAL1: {km: [12.4, 12.9], speed: 60}
  - block: bacc
    protection: [scmt, ssc]
    sections: 3
    speed: [160, 170, 180]
    gradient: -6
    stretches:
      CDD: {west: CAS.ED, east: DOS.OD}
      CDP: {west: CAS.EP, east: DOS.OP, runs: west}
  - block: bacf
    protection: [scmt, ssc]
    sections: 3
    stretches:
      DED: {west: DOS.ED, east: ERB.OD}
      DEP: {west: DOS.EP, east: ERB.OP, runs: west}
    crossings:
      PL2: {km: 21.5, signals: 40a}
  - block: bca
    speed: 110
    gradient: 12
    stretches:
      EFD: {west: ERB.ED, east: FON.OD}
      EFP: {west: ERB.EP, east: FON.OP, runs: west}
    crossings:
      PL3: {km: 26.5, signals: 40b}
  - block: nessuno
    protection: [ssc]
    speed: 100
    gradient: 8
    stretches:
      FGD: {west: FON.ED, east: GAL.OD, points: {dvL1: {km: 30.2}}}
      FGP: {west: FON.EP, east: GAL.OP, runs: west}
    crossings:
      PL4: {km: 31.5, signals: "41", distance: 550}
  - block: bca
    protection: []
    speed: 90
    gradient: -10
    stretches:
      GED: {west: GAL.ED, east: EST.OD}
      GEP: {west: GAL.EP, east: EST.OP, runs: west}
    crossings:
      PL5: {km: 36.3}
