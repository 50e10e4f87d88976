// should not generate diagnostics
const title = page!.title;
use(page!.head!.title, pages?.[index!], visit?.(page!));
const plainCall = onDone!();
