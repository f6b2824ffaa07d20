import { COLOURS, TEAM_COLOURS } from "./palette";

export const ICON_PIXEL_RATIO = 2;

export interface MapSymbol {
  /** An SVG path in a square of `size` pixels. */
  path: string;
  colour: string;
  size: number;
}

const RING = "M2.5 17a14.5 14.5 0 1 0 29 0 14.5 14.5 0 1 0-29 0";

/** Each has a shape of its own, so that no meaning rests on colour alone. The legend draws them too. */
export const SYMBOLS = {
  outOfReach: { path: "M3.5 3.5l7 7M10.5 3.5l-7 7", colour: COLOURS.outOfReach, size: 14 },
  leftOut: { path: "M7 3l4.2 7.5H2.8z", colour: COLOURS.leftOut, size: 14 },
  facility: { path: "M2.5 2.5h15v15h-15zM10 6v8M6 10h8", colour: COLOURS.facility, size: 20 },
  banned: { path: "M2.5 9a6.5 6.5 0 1 0 13 0 6.5 6.5 0 1 0-13 0M4.4 4.4l9.2 9.2", colour: COLOURS.selection, size: 18 },
  edited: { path: "M17 2.5 31.5 17 17 31.5 2.5 17z", colour: COLOURS.leftOut, size: 34 },
  added: { path: RING, colour: COLOURS.added, size: 34 },
  dropped: { path: "M2.5 2.5h15v15h-15zM6 10h8", colour: COLOURS.dropped, size: 20 },
} satisfies Record<string, MapSymbol>;

type Draw = (pen: CanvasRenderingContext2D) => void;

function icon(size: number, draw: Draw): ImageData {
  const canvas = document.createElement("canvas");
  canvas.width = canvas.height = size * ICON_PIXEL_RATIO;
  const pen = canvas.getContext("2d", { willReadFrequently: true });
  if (!pen) throw new Error("This browser cannot draw on a canvas.");
  pen.scale(ICON_PIXEL_RATIO, ICON_PIXEL_RATIO);
  pen.lineCap = pen.lineJoin = "round";
  draw(pen);
  return pen.getImageData(0, 0, canvas.width, canvas.height);
}

function marker(size: number, corner: number, fill: string): ImageData {
  return icon(size, (pen) => {
    pen.roundRect(1, 1, size - 2, size - 2, corner);
    Object.assign(pen, { fillStyle: fill, strokeStyle: "#fff", lineWidth: 1.5 });
    pen.fill();
    pen.stroke();
  });
}

function strokes({ path, colour, size }: MapSymbol): ImageData {
  return icon(size, (pen) => {
    Object.assign(pen, { strokeStyle: "#fff", lineWidth: 4.4 });
    pen.stroke(new Path2D(path));
    Object.assign(pen, { strokeStyle: colour, lineWidth: 2.2 });
    pen.stroke(new Path2D(path));
  });
}

/** The map's symbols, drawn here so that it needs no sprite sheet. */
export function drawIcons(): Record<string, ImageData> {
  return {
    ...Object.fromEntries(
      TEAM_COLOURS.flatMap((colour) => [
        [`stop${colour}`, marker(21, 10, colour)],
        [`arrow${colour}`, strokes({ path: "M5 3.5 9 7l-4 3.5", colour, size: 14 })],
      ]),
    ),
    start: marker(25, 5, COLOURS.selection),
    ...Object.fromEntries(Object.entries(SYMBOLS).map(([name, symbol]) => [name, strokes(symbol)])),
  };
}
