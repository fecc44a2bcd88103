import { expect, test } from "vitest";
import { ComplexSolver, complexZeros, distance } from "../../../src/core/numerics/complex-matrix";
import { complexEigenvalues } from "../../../src/core/numerics/eigenvalues";
import { Random } from "../../../src/core/numerics/random";

function expectSameSet(found, expected) {
  expect(found).toHaveLength(expected.length);
  for (const value of expected) expect(Math.min(...found.map((other) => distance(value, other)))).toBeLessThan(1e-10);
}

test.each([1, 2, 5, 24])(
  "a circulant matrix of order %d has the Fourier transform of its row as eigenvalues",
  (size) => {
    const random = new Random(size);
    const row = Array.from({ length: size }, () => [random.normal(), random.normal()]);
    const matrix = complexZeros(size * size);
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < size; j++) [matrix.re[i * size + j], matrix.im[i * size + j]] = row[(j - i + size) % size];
    }
    const transform = row.map((_, k) =>
      row.reduce(
        ({ re, im }, [a, b], j) => {
          const [cos, sin] = [Math.cos, Math.sin].map((f) => f((2 * Math.PI * j * k) / size));
          return { re: re + a * cos - b * sin, im: im + a * sin + b * cos };
        },
        { re: 0, im: 0 },
      ),
    );
    expectSameSet(complexEigenvalues(matrix, size), transform);
  },
);

test("a cyclic shift, on which Wilkinson's shift stalls, has the roots of unity", () => {
  const matrix = complexZeros(16);
  for (let i = 0; i < 4; i++) matrix.re[4 * ((i + 1) % 4) + i] = 1;
  const roots = [0, 1, 2, 3].map((k) => ({ re: Math.cos((k * Math.PI) / 2), im: Math.sin((k * Math.PI) / 2) }));
  expectSameSet(complexEigenvalues(matrix, 4), roots);
});

test.each([1, 2, 3, 8, 9])("a system of order %d gives back the vector that made its right-hand side", (size) => {
  const random = new Random(size);
  const solver = new ComplexSolver(size);
  const [x, right] = [complexZeros(size), complexZeros(size)];
  for (const part of [x.re, x.im, solver.matrix.re, solver.matrix.im]) part.set(part.map(() => random.normal()));
  const { re, im } = solver.matrix;
  // A first entry of 0 forces an exchange of rows.
  if (size > 1) re[0] = im[0] = 0;
  for (let at = 0; at < size * size; at++) {
    const [i, j] = [Math.floor(at / size), at % size];
    right.re[i] += re[at] * x.re[j] - im[at] * x.im[j];
    right.im[i] += re[at] * x.im[j] + im[at] * x.re[j];
  }
  solver.factor();
  const found = solver.solve(right);
  expect([...found.re, ...found.im]).toEqual([...x.re, ...x.im].map((value) => expect.closeTo(value, 10)));
});
