// A language for drawing with characters: `pen "#"; go right 4 then down 2; show;`
const cells = new Map();
let [x, y, ink] = [0, 0, '*'];

const mark = () => ink && cells.set(`${x},${y}`, { x, y, ink });

function direction(dx, dy) {
  return {
    manual: 'moves, and draws unless the pen is lifted',
    follow: ['{steps}', '$then'],
    method(_ctx, steps) {
      if (!/^\d+$/.test(steps)) throw new Error(`${steps} is not a number of steps`);
      mark();
      for (let step = 0; step < Number(steps); step++) {
        [x, y] = [x + dx, y + dy];
        mark();
      }
    },
  };
}

function show() {
  const marks = [...cells.values()];
  const left = Math.min(...marks.map((cell) => cell.x));
  const top = Math.min(...marks.map((cell) => cell.y));
  const rows = [];
  for (const cell of marks) {
    rows[cell.y - top] ??= [];
    rows[cell.y - top][cell.x - left] = cell.ink;
  }
  for (const row of rows) console.log(Array.from(row ?? [], (character) => character ?? ' ').join(''));
}

const link = { follow: ['$left', '$right', '$up', '$down'], method() {} };

module.exports = {
  $: {
    turtle: {
      go: link,
      // biome-ignore lint/suspicious/noThenProperty: it is a word of the language
      then: link,
      left: direction(-1, 0),
      right: direction(1, 0),
      up: direction(0, -1),
      down: direction(0, 1),
      pen: {
        manual: 'draws with this character from here on',
        follow: ['{character}'],
        method(_ctx, character) {
          ink = character.replace(/^"(.)"$/, '$1');
        },
      },
      lift: {
        manual: 'stops drawing',
        follow: [],
        method() {
          ink = undefined;
        },
      },
      show: { manual: 'prints the drawing', follow: [], method: show },
    },
  },
};
