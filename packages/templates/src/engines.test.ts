import { defineKind, Length, Weight } from "@measurand/core";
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
