/** A worker that does no more than blink the canvases that it is sent: the least that drawing in a worker costs. */
/* global self, ImageData, requestAnimationFrame */
const BLINK_MILLISECONDS = 533;

self.onmessage = ({ data: canvas }) => {
  const context = canvas.getContext('2d');
  const row = new ImageData(canvas.width, 1);
  row.data.fill(0xff);
  for (let y = 0; y < canvas.height; y++) context.putImageData(row, 0, y);
  setInterval(() => requestAnimationFrame(() => context.putImageData(row, 0, 0)), BLINK_MILLISECONDS);
};
