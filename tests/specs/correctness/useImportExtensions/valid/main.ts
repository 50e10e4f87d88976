// should not generate diagnostics
import "./NOTICE";
import "./entry-elsewhere";
declare module "./augmented" {}
