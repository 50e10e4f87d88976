const fromFrame = await frame.owner().first();
const fromFinder = await sidebar.getByRole("link").last();
const namedAsLocator = await rowLocator.nth(2);
async function commentEndsTheLine() {
  return await // would part `return` from its value
    page.url();
}
