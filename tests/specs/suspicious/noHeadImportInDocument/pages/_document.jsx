import PageHead from "next/head";
