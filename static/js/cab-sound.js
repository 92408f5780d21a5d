// The cab's buzzer (IEAT 9, 10.2.1 b). Tones are synthesised, so there is nothing to download.

// [hertz, pulses a second]; a tone with no pulses is continuous.
const TONES = {
  avviso: [1180, 3],
  intermittente: [880, 1.5],
  continuo: [620, 0],
  vigilante: [1500, 6],
};
const BEEP = [1320, 0.12];
const VOLUME = 0.07;
let audio, sounding = "", silence = () => {};

// A browser lets a page make sound only after a press.
for (const gesture of ["pointerup", "keydown"]) {
  document.addEventListener(gesture, () => (audio ??= new AudioContext()).resume(), true);
}

function oscillator(hertz, type = "triangle") {
  return new OscillatorNode(audio, { type, frequency: hertz });
}

export function beep() {
  if (!audio) return;
  const tone = oscillator(BEEP[0]);
  tone.connect(new GainNode(audio, { gain: VOLUME })).connect(audio.destination);
  tone.start();
  tone.stop(audio.currentTime + BEEP[1]);
}

export function sound(name) {
  if (!audio || name === sounding) return;
  silence();
  sounding = name;
  silence = () => {};
  if (!(name in TONES)) return;
  const [hertz, pulses] = TONES[name];
  const level = new GainNode(audio, { gain: pulses ? VOLUME / 2 : VOLUME });
  const sources = [oscillator(hertz)];
  sources[0].connect(level).connect(audio.destination);
  if (pulses) {
    sources.push(oscillator(pulses, "square"));
    sources[1].connect(new GainNode(audio, { gain: VOLUME / 2 })).connect(level.gain);
  }
  for (const source of sources) source.start();
  silence = () => sources.forEach((source) => source.stop());
}
