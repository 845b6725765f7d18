export const PAGE = 500;

export async function* pagesOf<Item>(items: AsyncIterable<Item>): AsyncGenerator<Item[], void> {
  let page: Item[] = [];
  for await (const item of items) {
    if (page.push(item) < PAGE) continue;
    yield page;
    page = [];
  }
  if (page.length > 0) yield page;
}
