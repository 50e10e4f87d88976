"use client";
start();
