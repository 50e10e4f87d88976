// should not generate diagnostics
import { Head, Html } from "next/document";
