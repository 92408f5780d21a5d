format: 1
id: demo-av
name: Linea AV Bologna–Milano
note: >-
  The track layouts, signals and equipment are all invented, and so is PJ Lodigiano.
  The other names and their kilometres are those of the real line, from Wikipedia.
railway: av
speed: 300

layouts:
  ovest:
    line_points:
      ED: {at: [0, 0]}
      EP: {at: [0, 80]}
  # The high-speed line goes on, and an interconnection leaves it.
  est-con-raccordo:
    line_points:
      OI: {at: [0, -80]}
      OD: {at: [0, 0]}
      OP: {at: [0, 80]}
  # Posto di movimento: a loop beside each through track, and a hand-worked siding off each loop.
  pm:
    points:
      dv1a: {at: [200, 0], partner: dv1b, drive: oleodinamico, reverse_speed: 160}
      dv1b: {at: [140, 80], partner: dv1a, drive: oleodinamico, reverse_speed: 160}
      dv3: {at: [310, 0]}
      dv5: {at: [310, 80]}
      dv21: {at: [500, -80], drive: a-mano, reverse_speed: 30}
      dv22: {at: [600, 160], drive: a-mano, reverse_speed: 30}
      dv4: {at: [790, 0]}
      dv6: {at: [790, 80]}
      dv2a: {at: [900, 0], partner: dv2b, drive: oleodinamico, reverse_speed: 160}
      dv2b: {at: [960, 80], partner: dv2a, drive: oleodinamico, reverse_speed: 160}
    circuits:
      cdb100: {tracks: [[[0, 0], [90, 0]]]}
      cdb101: {tracks: [[[90, 0], dv1a.normal], [dv1a.tip, [255, 0]], [[170, 40], dv1a.reverse]]}
      cdb102: {tracks: [[[255, 0], dv3.tip], [dv3.normal, [400, 0]], [dv3.reverse, [370, -80], [400, -80]]]}
      cdbI:
        kind: stazionamento
        speed: 60
        tracks: [[[400, -80], dv21.tip], [dv21.normal, [700, -80]], [dv21.reverse, [545, -140], [620, -140]]]
      cdbII: {kind: stazionamento, tracks: [[[400, 0], [700, 0]]]}
      cdb103: {tracks: [[[700, 0], dv4.normal], [[700, -80], [730, -80], dv4.reverse], [dv4.tip, [845, 0]]]}
      cdb104: {tracks: [[[845, 0], dv2a.tip], [dv2a.normal, [1010, 0]], [dv2a.reverse, [930, 40]]]}
      cdb105: {tracks: [[[1010, 0], [1100, 0]]]}
      cdb200: {tracks: [[[0, 80], [90, 80]]]}
      cdb201: {tracks: [[[90, 80], dv1b.tip], [dv1b.normal, [255, 80]], [dv1b.reverse, [170, 40]]]}
      cdb202: {tracks: [[[255, 80], dv5.tip], [dv5.normal, [400, 80]], [dv5.reverse, [370, 160], [400, 160]]]}
      cdbIII: {kind: stazionamento, tracks: [[[400, 80], [700, 80]]]}
      cdbIV:
        kind: stazionamento
        speed: 60
        tracks: [[[400, 160], dv22.normal], [dv22.tip, [700, 160]], [[480, 220], [555, 220], dv22.reverse]]
      cdb203: {tracks: [[[700, 80], dv6.normal], [[700, 160], [730, 160], dv6.reverse], [dv6.tip, [845, 80]]]}
      cdb204: {tracks: [[[845, 80], dv2b.normal], [dv2b.tip, [1010, 80]], [[930, 40], dv2b.reverse]]}
      cdb205: {tracks: [[[1010, 80], [1100, 80]]]}
    signals:
      P1: {kind: protezione, at: [0, 0], facing: east}
      P2: {kind: protezione, at: [1100, 80], facing: west}
      P3: {kind: protezione, at: [0, 80], facing: east}
      P4: {kind: protezione, at: [1100, 0], facing: west}
      S1: {kind: partenza, at: [700, -80], facing: east}
      S2: {kind: partenza, at: [700, 0], facing: east}
      S3: {kind: partenza, at: [700, 80], facing: east}
      S4: {kind: partenza, at: [700, 160], facing: east}
      S5: {kind: partenza, at: [400, -80], facing: west}
      S6: {kind: partenza, at: [400, 0], facing: west}
      S7: {kind: partenza, at: [400, 80], facing: west}
      S8: {kind: partenza, at: [400, 160], facing: west}
      MP1: {kind: basso, at: [0, 0], facing: east}
      MP2: {kind: basso, at: [1100, 80], facing: west}
      MP3: {kind: basso, at: [0, 80], facing: east}
      MP4: {kind: basso, at: [1100, 0], facing: west}
      M1: {kind: basso, at: [700, -80], facing: east}
      M2: {kind: basso, at: [700, 0], facing: east}
      M3: {kind: basso, at: [700, 80], facing: east}
      M4: {kind: basso, at: [700, 160], facing: east}
      M5: {kind: basso, at: [400, -80], facing: west}
      M6: {kind: basso, at: [400, 0], facing: west}
      M7: {kind: basso, at: [400, 80], facing: west}
      M8: {kind: basso, at: [400, 160], facing: west}
    line_points:
      OD: {at: [0, 0]}
      OP: {at: [0, 80]}
      ED: {at: [1100, 0]}
      EP: {at: [1100, 80]}
    buffers:
      scalo-nord: {at: [620, -140]}
      scalo-sud: {at: [480, 220]}
    zones:
      zI: {circuits: [cdbI]}
      zIV: {circuits: [cdbIV]}
      zD: {circuits: [cdb100, cdb101, cdb102, cdbII, cdb103, cdb104, cdb105]}
      zP: {circuits: [cdb200, cdb201, cdb202, cdbIII, cdb203, cdb204, cdb205]}
      aD: {kind: area, circuits: [cdb100, cdb101, cdb102, cdbI, cdbII, cdb103, cdb104, cdb105]}
      aP: {kind: area, circuits: [cdb200, cdb201, cdb202, cdbIII, cdbIV, cdb203, cdb204, cdb205]}
  # Posto di comunicazione: two crossovers and no station track, so its routes run from line to line.
  pc:
    points:
      dv1a: {at: [230, 0], partner: dv1b, drive: oleodinamico, reverse_speed: 160}
      dv1b: {at: [170, 80], partner: dv1a, drive: oleodinamico, reverse_speed: 160}
      dv2a: {at: [390, 0], partner: dv2b, drive: oleodinamico, reverse_speed: 160}
      dv2b: {at: [450, 80], partner: dv2a, drive: oleodinamico, reverse_speed: 160}
    circuits:
      cdb100: {tracks: [[[0, 0], [110, 0]]]}
      cdb101: {tracks: [[[110, 0], dv1a.normal], [dv1a.tip, [310, 0]], [[200, 40], dv1a.reverse]]}
      cdb102: {tracks: [[[310, 0], dv2a.tip], [dv2a.normal, [510, 0]], [dv2a.reverse, [420, 40]]]}
      cdb103: {tracks: [[[510, 0], [620, 0]]]}
      cdb200: {tracks: [[[0, 80], [110, 80]]]}
      cdb201: {tracks: [[[110, 80], dv1b.tip], [dv1b.normal, [310, 80]], [dv1b.reverse, [200, 40]]]}
      cdb202: {tracks: [[[310, 80], dv2b.normal], [dv2b.tip, [510, 80]], [[420, 40], dv2b.reverse]]}
      cdb203: {tracks: [[[510, 80], [620, 80]]]}
    signals:
      P1: {kind: protezione, at: [0, 0], facing: east}
      P2: {kind: protezione, at: [620, 80], facing: west}
      P3: {kind: protezione, at: [0, 80], facing: east}
      P4: {kind: protezione, at: [620, 0], facing: west}
      MP1: {kind: basso, at: [0, 0], facing: east}
      MP2: {kind: basso, at: [620, 80], facing: west}
      MP3: {kind: basso, at: [0, 80], facing: east}
      MP4: {kind: basso, at: [620, 0], facing: west}
    line_points:
      OD: {at: [0, 0]}
      OP: {at: [0, 80]}
      ED: {at: [620, 0]}
      EP: {at: [620, 80]}
    zones:
      zD: {circuits: [cdb100, cdb101, cdb102, cdb103]}
      zP: {circuits: [cdb200, cdb201, cdb202, cdb203]}
      aD: {kind: area, circuits: [cdb100, cdb101, cdb102, cdb103]}
      aP: {kind: area, circuits: [cdb200, cdb201, cdb202, cdb203]}
  # Posto di interconnessione: a crossover, then the junction.
  pj:
    points:
      dv1a: {at: [230, 0], partner: dv1b, drive: oleodinamico, reverse_speed: 160}
      dv1b: {at: [170, 80], partner: dv1a, drive: oleodinamico, reverse_speed: 160}
      dv3: {at: [450, 0], drive: oleodinamico, reverse_speed: 160}
    circuits:
      cdb100: {tracks: [[[0, 0], [110, 0]]]}
      cdb101: {tracks: [[[110, 0], dv1a.normal], [dv1a.tip, [350, 0]], [[200, 40], dv1a.reverse]]}
      cdb102: {tracks: [[[350, 0], dv3.tip], [dv3.normal, [650, 0]], [dv3.reverse, [510, -80], [650, -80]]]}
      cdb103: {tracks: [[[650, 0], [760, 0]]]}
      cdb300: {speed: 160, tracks: [[[650, -80], [760, -80]]]}
      cdb200: {tracks: [[[0, 80], [110, 80]]]}
      cdb201: {tracks: [[[110, 80], dv1b.tip], [dv1b.normal, [650, 80]], [dv1b.reverse, [200, 40]]]}
      cdb203: {tracks: [[[650, 80], [760, 80]]]}
    signals:
      P1: {kind: protezione, at: [0, 0], facing: east}
      P2: {kind: protezione, at: [760, 80], facing: west}
      P3: {kind: protezione, at: [0, 80], facing: east}
      P4: {kind: protezione, at: [760, 0], facing: west}
      P5: {kind: protezione, at: [760, -80], facing: west}
      MP1: {kind: basso, at: [0, 0], facing: east}
      MP2: {kind: basso, at: [760, 80], facing: west}
      MP3: {kind: basso, at: [0, 80], facing: east}
      MP4: {kind: basso, at: [760, 0], facing: west}
      MP5: {kind: basso, at: [760, -80], facing: west}
    line_points:
      OD: {at: [0, 0]}
      OP: {at: [0, 80]}
      ED: {at: [760, 0]}
      EP: {at: [760, 80]}
      EI: {at: [760, -80]}
    zones:
      zD: {circuits: [cdb100, cdb101, cdb102, cdb103, cdb300]}
      zP: {circuits: [cdb200, cdb201, cdb203]}
      aD: {kind: area, circuits: [cdb100, cdb101, cdb102, cdb103, cdb300]}
      aP: {kind: area, circuits: [cdb200, cdb201, cdb203]}

stations:
  BOL: {name: Bologna, km: 3, layout: ovest}
  ANZ: {name: PM Anzola, kind: PM, km: 13.623, layout: pm, control: telecomando}
  RUB: {name: PC Rubiera, kind: PC, km: 52.835, layout: pc, control: telecomando}
  CAM: {name: PM Campegine, kind: PM, km: 72.860, layout: pm, control: telecomando}
  FON: {name: PC Fontanellato, kind: PC, km: 108.699, layout: pc, control: telecomando}
  PIA: {name: PM Piacenza, kind: PM, km: 135.853, layout: pm, control: telecomando}
  LIV: {name: PM Livraga, kind: PM, km: 166.252, layout: pm, control: telecomando}
  LOD: {name: PJ Lodigiano, kind: PJ, km: 180, layout: pj, control: telecomando}
  MIL: {name: Milano, km: 190, layout: est-con-raccordo}

lines:
  - sections: 3
    stretches:
      BAD: {west: BOL.ED, east: ANZ.OD}
      BAP: {west: BOL.EP, east: ANZ.OP, runs: west}
  - sections: 6
    rtb: true
    stretches:
      ARD: {west: ANZ.ED, east: RUB.OD}
      ARP: {west: ANZ.EP, east: RUB.OP, runs: west}
  - sections: 4
    stretches:
      RCD: {west: RUB.ED, east: CAM.OD}
      RCP: {west: RUB.EP, east: CAM.OP, runs: west}
  - sections: 6
    pde: [2, 4]
    stretches:
      CFD: {west: CAM.ED, east: FON.OD}
      CFP: {west: CAM.EP, east: FON.OP, runs: west}
  - sections: 5
    rtb: true
    stretches:
      FPD: {west: FON.ED, east: PIA.OD}
      FPP: {west: FON.EP, east: PIA.OP, runs: west}
  - sections: 5
    stretches:
      PLD: {west: PIA.ED, east: LIV.OD}
      PLP: {west: PIA.EP, east: LIV.OP, runs: west}
  - sections: 3
    stretches:
      LLD: {west: LIV.ED, east: LOD.OD}
      LLP: {west: LIV.EP, east: LOD.OP, runs: west}
  - sections: 3
    stretches:
      LMD: {west: LOD.ED, east: MIL.OD}
      LMP: {west: LOD.EP, east: MIL.OP, runs: west}
  - sections: 3
    speed: 160
    stretches:
      LMI: {west: LOD.EI, east: MIL.OI}
