// should not generate diagnostics
import { Head } from "next/document";
