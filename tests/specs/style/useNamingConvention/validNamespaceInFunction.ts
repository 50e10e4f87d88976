// should not generate diagnostics
function setUp() {
  namespace Limits {
    const MOST_ITEMS = 9;
  }
}
