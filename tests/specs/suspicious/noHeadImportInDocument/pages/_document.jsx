import PageHead from "next/head";
import { Html } from "next/document";
