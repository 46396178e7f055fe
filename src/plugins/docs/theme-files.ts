// Gives each page in the docs theme its style sheet and its script, which all those pages share.
import type { SitePlugin } from '../../site/index.ts'
import { scriptTag, styleTag } from '../browser-files.ts'

const THEMED = /^<!DOCTYPE html>\s*<html class="docs-theme"/i

export function themeFiles(): SitePlugin {
  return {
    name: 'theme files',
    head: (html, basePath) =>
      THEMED.test(html) ? styleTag('theme', basePath) + scriptTag('theme', basePath) : '',
  }
}
