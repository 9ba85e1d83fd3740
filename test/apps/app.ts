import type { Locator, Page } from 'playwright-core'

const SUCCESS = 'system.ExtrinsicSuccess'
const SECTIONS = '.ui--DropdownLinked-Sections'
const ITEMS = '.ui--DropdownLinked-Items'

/** What a user does in polkadot.js apps. */
export class App {
  /** The console's errors and warnings, and the node's refusals. */
  readonly complaints: string[] = []

  constructor(
    readonly page: Page,
    private readonly address: string,
  ) {}

  async go(path: string) {
    await this.page.goto(`${this.address}#/${path}`)
  }

  /** Waits for some text in an element, and returns all of that element's. */
  async shows(text: string | RegExp, selector = 'main'): Promise<string> {
    const found = this.page.locator(selector).filter({ hasText: text, visible: true }).first()
    await found.waitFor()
    return found.innerText()
  }

  press(name: string) {
    return this.page.getByRole('button', { name, exact: true }).last().click()
  }

  field(label: string): Locator {
    const labels = this.page.locator('label', { hasText: label })
    return labels.locator('xpath=..').filter({ visible: true }).last()
  }

  fill(label: string, value: string) {
    return this.field(label).locator('input').first().fill(value)
  }

  async pickAccount(label: string, name: string) {
    await this.fill(label, name)
    await this.field(label)
      .getByRole('option')
      .filter({ has: this.page.getByText(new RegExp(`^${name}$`, 'i')) })
      .first()
      .click()
  }

  /** Picks from the last pair of menus, by a name such as `system.remark`. */
  async pick(name: string) {
    const [section, item] = name.split('.')
    for (const [selector, text] of [
      [SECTIONS, `^${section}$`],
      [ITEMS, `^${item}[(:]`],
    ]) {
      const menu = this.page.locator(selector).last()
      await menu.locator('.dropdown.icon').click()
      await menu
        .getByRole('option')
        .filter({ hasText: new RegExp(text) })
        .click()
    }
  }

  /** Signs the transaction that the app asks about, and waits for its success. Returns the fee that the app foretold. */
  async sign(): Promise<string> {
    const [, fee] = /Fees of (.+) will be applied/.exec(await this.shows('Fees of', '.ui--Modal'))!
    await this.page.locator('.ui--Status', { hasText: SUCCESS }).waitFor({ state: 'detached' })
    await this.press('Sign and Submit')
    await this.shows(SUCCESS, '.ui--Status')
    return fee
  }

  /** Opens the Extrinsics page with a call's bytes in its form, and submits that. */
  async submit(signer: string, call: string) {
    // The page would keep the call that it last decoded.
    await this.go('explorer')
    await this.shows('recent blocks')
    await this.go(`extrinsics/decode/${call}`)
    await this.shows('encoded call hash')
    await this.page.getByRole('link', { name: 'Submission' }).click()
    await this.pickAccount('using the selected account', signer)
    await this.press('Submit Transaction')
    await this.sign()
  }

  close() {
    return this.page.context().close()
  }
}
