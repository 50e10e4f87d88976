const router = new Router();
if (router.match(/^a/)) go();
class Nested extends Router {
  has = () => !super.match(/^a/);
}
