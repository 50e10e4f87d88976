import { Head } from "next/document";
