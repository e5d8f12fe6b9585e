import { expect, test } from "vitest";
import { Dimensions } from "../index.ts";

const sides = (text) => {
  const { data, error } = Dimensions.safeParse(text);
  return error ? error.code : `${data.length}, ${data.width}, ${data.height}`;
};

test.each([
  ['18.5"D x 16"W x 35"H', "18.5 in, 16 in, 35 in"],
  ["3”L x 3.75”H x 2”W", "3 in, 2 in, 3.75 in"],
  ['12"L x 8"D x 4"H', "12 in, 8 in, 4 in"],
  ['12"L x 8"W x 0.5"T', "12 in, 8 in, 0.5 in"],
  ["21.5cm L x 4cm W x 13cm H", "21.5 cm, 4 cm, 13 cm"],
  ["5 ft 3 in H x 2 ft W x 1 yd L", "1 yd, 2 ft, 63 in"],
  ["3 inch x 2 inch x 1 inch", "3 in, 2 in, 1 in"],
  ["3 YD x 2 YD x 1 YD", "3 yd, 2 yd, 1 yd"],
])("%j is %s", (text, expected) => {
  expect(sides(text)).toBe(expected);
});

test.each([
  "L30 x W20 x H10 cm",
  "L30xW20xH10cm",
  "H10cmxW20cmxL30cm",
  "h 10 x w 20 x d 30 cm",
  "30L x 20W x 10H centimeters",
  "10H x 30L x 20W cm",
  "30 (L) x 20 (W) x 10 (H) cm",
  "30 cm (L) × 20 cm (W) × 10 cm (H)",
  "30cmL x 20cmW x 10cmH",
  "L: 30 cm, W: 20 cm, H: 10 cm",
  "20 cm wide x 30 cm deep x 10 cm high",
  "30 x 20 x 10 cm H",
  "10 cm H x 30 cm L x 20 cm",
  "30 x 20 x 10 cm (LxWxH)",
  "10 x 20 x 30 cm (H x W x D)",
  "20 x 10 x 30 cm (B x H x T)",
  "30 x 20 x 10 (L*W*H) cm",
  "LxWxH: 30x20x10 cm",
])("%j is 30 long, 20 wide and 10 high", (text) => {
  expect(sides(text)).toBe("30 cm, 20 cm, 10 cm");
});

test.each([
  ['10"W x 12"W x 3"H', "invalid_input"],
  ['10"D x 12"D x 3"H', "invalid_input"],
  ["30 x 20 x 10 cm (L x L x H)", "invalid_input"],
  ["10H x 30 x 20 cm", "invalid_input"],
  ["30 x 20 x 10 cm D", "invalid_input"],
  ["30H x 20 x 10 cm (LxWxH)", "invalid_input"],
  ["L x W x H", "invalid_input"],
  ["60 x 40 x 75/90 cm", "ambiguous_number"],
  ["60/80 x 40 x 75 cm", "ambiguous_number"],
])("%j is refused", (text, code) => {
  expect(sides(text)).toBe(code);
});

test("a refusal names the side by its letter, not its place", () => {
  expect(Dimensions.safeParse("300H x 20W x 10L cm", { max: "2 m" }).error.details.path).toEqual(["height"]);
});
