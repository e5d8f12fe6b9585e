import { type Context, Hono } from "hono";
import type { Catalogue } from "./catalogue.ts";
import { filterInput, messagesOf, productInput } from "./input.ts";
import { sizeOf } from "./product.ts";
import { viewOf } from "./query.ts";
import { planShipment } from "./shipping.ts";
import { renderPage, stylesheet } from "./views.ts";

const LOCALES = {
  "en-US": "English (US)",
  "en-GB": "English (UK)",
  de: "Deutsch",
  fr: "Français",
  ru: "Русский",
};

/** What a refused form held, and why. */
interface Draft {
  readonly values: object;
  readonly errors: Record<string, string>;
}

const localeOf = (context: Context): string => viewOf(context).locale ?? "en-US";

/** The page's state is all in its URL. These are its parameters, with some replaced. */
function stateOf({ req }: Context, changes: Record<string, string | undefined> = {}): URLSearchParams {
  const state = new URL(req.url).searchParams;
  for (const [name, value] of Object.entries({ added: undefined, ...changes })) {
    if (value === undefined) state.delete(name);
    else state.set(name, value);
  }
  return state;
}

/** The links and forms that lead on from a page, each keeping the state that it does not change. */
function navigation(context: Context) {
  const { sort } = viewOf(context);
  const link = (changes: Record<string, string | undefined>): string => `/?${stateOf(context, changes)}`;
  const noFilter = { min: undefined, max: undefined };
  return {
    locales: Object.entries(LOCALES).map(([locale, label]) => ({
      tag: locale,
      label,
      href: link({ locale }),
      current: locale === localeOf(context),
    })),
    byName: { href: link({ sort: "name" }), order: sort === "name" && "ascending" },
    byWeight: {
      href: link({ sort: sort === "weight" ? "-weight" : "weight" }),
      order: sort !== "name" && (sort === "weight" ? "ascending" : "descending"),
    },
    unfiltered: link(noFilter),
    addAction: link({}),
    filterState: [...stateOf(context, noFilter)],
    shipState: [...stateOf(context, { ship: undefined })],
  };
}

async function render(context: Context, catalogue: Catalogue, draft?: Draft): Promise<Response> {
  const { sort, ship } = viewOf(context);
  const [locale, query] = [localeOf(context), context.req.query()];
  const { data: filter, error } = filterInput(locale).safeParse(query);
  const products = await catalogue.list(filter, sort);
  const html = renderPage({
    ...navigation(context),
    locale,
    draft,
    added: !draft && "added" in query,
    filter: { values: query, errors: error && messagesOf(error), active: error ?? filter.min ?? filter.max },
    products: products.map((each) => ({ ...each, size: sizeOf(each), chosen: ship.includes(each.id) })),
    total: await catalogue.total(filter),
    shipment: ship.length > 0 && planShipment(ship, await catalogue.withIds(ship)),
  });
  return context.html(html, draft ? 422 : error ? 400 : 200);
}

export function page(catalogue: Catalogue): Hono {
  return new Hono()
    .get("/", (context) => render(context, catalogue))
    .post("/", async (context) => {
      const values = Object.fromEntries(new URLSearchParams(await context.req.text()));
      const { data, error } = productInput(localeOf(context)).safeParse(values);
      if (error) return render(context, catalogue, { values, errors: messagesOf(error) });
      await catalogue.add(data);
      // Without the filter, which could hide the new product.
      return context.redirect(`/?${stateOf(context, { min: undefined, max: undefined, added: "1" })}`, 303);
    })
    .get("/style.css", (context) => context.body(stylesheet, 200, { "Content-Type": "text/css" }));
}
