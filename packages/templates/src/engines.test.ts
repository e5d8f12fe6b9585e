import { Duration, defineKind, Length, Weight } from "@measurand/core";
import ejs from "ejs";
import Handlebars from "handlebars";
import { Liquid } from "liquidjs";
import nunjucks from "nunjucks";
import pug from "pug";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, test } from "vitest";
import {
  createHelpers,
  registerHandlebars,
  registerLiquid,
  registerNunjucks,
  unite,
  united,
} from "./index.ts";

class Duck {
  weight = 3.6926;
  egg = null;
}
unite(Duck, { weight: { unit: "kg", fractionDigits: 2, unitDisplay: "long" }, egg: "g" });

const Trap = defineKind({
  name: "Trap",
  base: "tag",
  units: { tag: { symbol: "<script>", name: "<script>", plural: "<script>" } },
});

const data = {
  duck: new Duck(),
  view: united(new Duck()),
  product: { weight: Weight(12, "kg"), missing: null },
  height: Length(180, "cm"),
  trap: Trap(2, "tag"),
};

function handlebars(source, context, defaults) {
  const engine = Handlebars.create();
  registerHandlebars(engine, defaults);
  return engine.compile(source)(context);
}

function njk(source, context, defaults) {
  const environment = new nunjucks.Environment();
  registerNunjucks(environment, defaults);
  return environment.renderString(source, context);
}

function liquid(source, context, defaults, options = {}) {
  const engine = new Liquid({ outputEscape: "escape", ...options });
  registerLiquid(engine, defaults);
  return engine.parseAndRenderSync(source, context);
}

const withHelpers = (context, defaults) => ({
  ...context,
  ...createHelpers({ ...defaults, ...(context.locale && { locale: context.locale }) }),
});

const pairs = (options, sign) =>
  Object.entries(options).map(([key, value]) => key + sign + JSON.stringify(value));
const quoted = (name) => (name ? [`"${name}"`] : []);
const call = (path, name, options) => `measure(${[path, ...quoted(name), JSON.stringify(options)]})`;

/** How each engine renders, writes a call of the helper, and prints a value without it. */
const ENGINES = {
  Handlebars: {
    render: handlebars,
    helper: (path, name, options) =>
      `{{measure ${[path, ...quoted(name), ...pairs(options, "=")].join(" ")}}}`,
    bare: (path) => `{{${path}}}`,
  },
  Nunjucks: {
    render: njk,
    helper: (path, name, options) => `{{ ${path} | measure(${[...quoted(name), ...pairs(options, "=")]}) }}`,
    bare: (path) => `{{ ${path} }}`,
  },
  Liquid: {
    render: liquid,
    helper: (path, name, options) =>
      `{{ ${path} | measure: ${[...quoted(name), ...pairs(options, ": ")]} }}`.replace(":  ", " "),
    bare: (path) => `{{ ${path} }}`,
  },
  EJS: {
    render: (source, context, defaults) => ejs.render(source, withHelpers(context, defaults)),
    helper: (...args) => `<%= ${call(...args)} %>`,
    bare: (path) => `<%= ${path} %>`,
  },
  Pug: {
    render: (source, context, defaults) => pug.render(source, withHelpers(context, defaults)),
    helper: (...args) => `= ${call(...args)}`,
    bare: (path) => `= ${path}`,
  },
};

describe.each(Object.entries(ENGINES))("%s", { timeout: 30_000 }, (_, { render, helper, bare }) => {
  test.each([
    ["product.weight", "", {}, "12 kg"],
    ["product.weight", "", { to: "lb" }, "26.46 lb"],
    ["product.weight", "", { to: "lb", fractionDigits: 0, unitDisplay: "long" }, "26 pounds"],
    ["product", "weight", { to: "g" }, "12,000 g"],
    ["height", "", { to: "ft, in", fractionDigits: 0 }, "5 ft 11 in"],
    ["height", "", { usage: "person-height" }, "5 ft 11 in"],
    ["height", "", { usage: "person-height", locale: "de" }, "180 cm"],
    ["duck", "weight", {}, "3.69 kilograms"],
    ["duck", "weight", { to: "lb" }, "8.14 pounds"],
    ["duck", "weight", { significantDigits: 2, unitDisplay: "short" }, "3.7 kg"],
    ["view.weight", "", { to: "lb" }, "8.14 pounds"],
    ["duck", "egg", {}, ""],
    ["product.missing", "", { to: "lb" }, ""],
    ["product.absent", "", {}, ""],
    ["product.missing", "weight", {}, ""],
  ])("%s %s %j prints %j", (path, name, options, text) => {
    expect(render(helper(path, name, options), data)).toBe(text);
  });

  test("a united attribute and a measurement print without the helper", () => {
    expect(render(bare("view.weight"), data)).toBe("3.69 kilograms");
    expect(render(bare("product.weight"), data)).toBe("12 kg");
  });

  test("the context's locale comes before the default one, and after the call's", () => {
    const defaults = { locale: "en-US", usage: "default" };
    const plain = helper("duck", "weight", {});
    expect(render(plain, data, defaults)).toBe("8.14 pounds");
    expect(render(plain, { ...data, locale: "de" }, defaults)).toBe("3,69 Kilogramm");
    expect(render(helper("duck", "weight", { locale: "en-AU" }), { ...data, locale: "de" }, defaults)).toBe(
      "3.69 kilograms",
    );
  });

  test("a unit's name and a pattern are escaped, once", () => {
    expect(render(helper("trap", "", {}), data)).toBe("2 &lt;script&gt;");
    expect(render(helper("trap", "", { unitDisplay: "long" }), data)).toBe("2 &lt;script&gt;");
    expect(render(helper("height", "", { pattern: "<b>{value}" }), data)).toBe("&lt;b&gt;180");
    expect(render(bare("trap"), data)).toBe("2 &lt;script&gt;");
  });

  test("a mistake in the template is an error that names it", () => {
    expect(() => render(helper("product.weight", "", { to: "cm" }), data)).toThrow(/cm/);
    expect(() => render(helper("product.weight", "", { too: "lb" }), data)).toThrow(/Unknown option "too"/);
    expect(() => render(helper("duck.weight", "", {}), data)).toThrow(/3.6926 has no unit/);
    expect(() => render(helper("duck", "wieght", {}), data)).toThrow(/Duck.wieght has no unit/);
  });
});

test("JSX takes the text as a child, and escapes it", () => {
  const { measure } = createHelpers({ locale: "de" });
  const cell = (text) => renderToStaticMarkup(createElement("td", null, text));
  expect(cell(measure(data.duck, "weight"))).toBe("<td>3,69 Kilogramm</td>");
  expect(cell(measure(data.trap))).toBe("<td>2 &lt;script&gt;</td>");
  expect(cell(measure(null))).toBe("<td></td>");
});

describe("the reader's locale", () => {
  const list = { locale: "de", items: [{ weight: Weight(1.5, "kg"), locale: "en" }] };

  test("holds inside a loop, whatever the items hold", () => {
    expect(handlebars("{{#each items}}{{measure weight}}{{/each}}", list)).toBe("1,5 kg");
    expect(njk("{% for item in items %}{{ item.weight | measure }}{% endfor %}", list)).toBe("1,5 kg");
    expect(liquid("{% for item in items %}{{ item.weight | measure }}{% endfor %}", list)).toBe("1,5 kg");
  });

  test("reaches partials", () => {
    const engine = Handlebars.create();
    registerHandlebars(engine);
    engine.registerPartial("row", "{{measure weight}}");
    expect(engine.compile("{{> row items.[0]}}")(list)).toBe("1,5 kg");
    const options = { templates: { row: "{{ w | measure }}" }, globals: { locale: "de" } };
    expect(liquid('{% render "row", w: w %}', { w: Weight(1.5, "kg") }, {}, options)).toBe("1,5 kg");
  });

  test("may be Handlebars' @locale, or a global of Nunjucks", () => {
    const engine = Handlebars.create();
    registerHandlebars(engine);
    expect(engine.compile("{{measure this}}")(Weight(1.5, "kg"), { data: { locale: "de" } })).toBe("1,5 kg");
    const environment = new nunjucks.Environment().addGlobal("locale", "de");
    registerNunjucks(environment);
    expect(environment.renderString("{{ w | measure }}", { w: Weight(1.5, "kg") })).toBe("1,5 kg");
  });

  test("may be missing under Liquid's strictVariables", () => {
    expect(liquid("{{ height | measure }}", data, {}, { strictVariables: true })).toBe("180 cm");
  });
});

test("Liquid's nil is null, and it renders asynchronously too", async () => {
  expect(liquid("{{ nil | measure }}|{{ height | measure: to: nil }}", data)).toBe("|180 cm");
  const engine = new Liquid();
  registerLiquid(engine);
  expect(await engine.parseAndRender("{{ duck | measure: 'weight' }}", { ...data, locale: "de" })).toBe(
    "3,69 Kilogramm",
  );
});

test("Nunjucks takes a list of units, and options as an object", () => {
  expect(njk('{{ height | measure({ fractionDigits: 0 }, to=["ft", "in"]) }}', data)).toBe("5 ft 11 in");
});

test("Handlebars' block form, which it would not escape, is refused", () => {
  expect(() => handlebars("{{#measure trap}}{{/measure}}", data)).toThrow(/not a block helper/);
});

describe("Dimensions", () => {
  const size = Object.freeze({
    length: Length("30.48", "cm"),
    width: Length("20.32", "cm"),
    height: Length("10.16", "cm"),
  });
  const context = { product: { size }, json: JSON.parse(JSON.stringify(size)) };

  test.each([
    [handlebars, "{{measure product.size}}", "30.48 × 20.32 × 10.16 cm"],
    [handlebars, '{{measure product "size" to="in"}}', "12 × 8 × 4 in"],
    [handlebars, '{{measure json usage="default"}}', "12 × 8 × 4 in"],
    [njk, '{{ product.size | measure(usage="default", locale="de", fractionDigits=0) }}', "30 × 20 × 10 cm"],
    [liquid, '{{ product.size | measure: to: "ft, in" }}', "1 ft 0 in × 8 in × 4 in"],
  ])("%o prints %s as %s", (render, source, text) => {
    expect(render(source, context)).toBe(text);
  });

  test("a side that is a bare number, or no length, is an error", () => {
    const { measure } = createHelpers();
    expect(() => measure({ ...size, width: 20 })).toThrow("20 has no unit");
    expect(() => measure({ ...size, width: Weight(2, "kg") })).toThrow("is a weight, not a length");
    expect(() => measure({ ...size, width: null })).toThrow(
      expect.objectContaining({ code: "invalid_input" }),
    );
  });

  class Crate {
    size = { length: 30, width: "20.00", height: 10n };
    inner = { length: 1, width: 1, height: 1 };
    load = { length: 1, width: 1, height: 1 };
  }
  unite(Crate, { size: { unit: "cm", to: "mm" }, load: "kg" });

  test("three plain numbers are united by one declaration", () => {
    const crate = new Crate();
    const view = united(crate);
    expect(handlebars('{{measure crate "size"}}', { crate })).toBe("300 × 200 × 100 mm");
    expect(handlebars('{{view.size}}; {{view.size.width}}; {{measure view.size to="m"}}', { view })).toBe(
      "300 × 200 × 100 mm; 200 mm; 0.3 × 0.2 × 0.1 m",
    );
    expect(view.size.toLocaleString("de", { to: "m" })).toBe("0,3 × 0,2 × 0,1 m");
    expect(JSON.parse(JSON.stringify(view.size))).toEqual({
      length: { value: "30", unit: "cm" },
      width: { value: "20", unit: "cm" },
      height: { value: "10", unit: "cm" },
    });
    expect(() => view.inner).toThrow("Crate.inner has no unit");
    expect(() => view.load).toThrow(/^Crate.load: .*not a length/);
  });
});

test.each([
  [handlebars, '{{measure load notation="compact" compactDisplay="long"}}', "12 thousand kg"],
  [
    handlebars,
    '{{measure load useGrouping=false signDisplay="always" minimumFractionDigits=1}}',
    "+12345.0 kg",
  ],
  [handlebars, "{{measure duck 'weight' maximumSignificantDigits=2}}", "3.7 kilograms"],
  [njk, '{{ load | measure(usage="person", notation="scientific") }}', "2.72E4 lb"],
  [njk, '{{ song | measure(usage="media", clock=true) }}', "3:05"],
  [liquid, "{{ song | measure: clock: true, minimumIntegerDigits: 2 }}", "00:03:05"],
  [liquid, "{{ load | measure: useGrouping: false }}", "12345 kg"],
])("format's options pass through %o: %s", (render, source, text) => {
  expect(render(source, { ...data, load: Weight(12345, "kg"), song: Duration(185, "s") })).toBe(text);
});
