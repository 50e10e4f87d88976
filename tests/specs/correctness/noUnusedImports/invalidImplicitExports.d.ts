import { Unused } from "./unused";

interface VisibleToImporters {}
