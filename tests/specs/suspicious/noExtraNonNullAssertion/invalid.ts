const title = page!!.title;
use(page!?.title, onDone!?.(), (page!)!);
