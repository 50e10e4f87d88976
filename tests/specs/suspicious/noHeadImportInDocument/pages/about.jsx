// should not generate diagnostics
import PageHead from "next/head";
